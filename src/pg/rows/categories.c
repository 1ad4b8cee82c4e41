/*
 * A value whose bytes were seen before costs a look-up of those.  Only a new one is
 * compared, in a tree, so no hash class is needed and a slow collation hardly matters.
 */
#include "postgres.h"

#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "fmgr.h"
#include "lib/rbtree.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"

#include "pg/compat.h"
#include "pg/rows/categories.h"
#include "pg/values/strings.h"

typedef struct ValueNode
{
	RBTNode links;
	Datum value;
	int32_t number;
	const char *text;
} ValueNode;

struct Categories
{
	TypeCacheEntry *type;
	Oid collation;
	MemoryContext owner;
	RBTree *tree;
	int32_t count;
	Names images;      /* the bytes of the values */
	IndexList numbers; /* of each image */
	int32_t last_image;
};

/* A query may call for any number, and the first ones will do. */
#define MAX_LOGGED_RANKINGS 100

static RankingLog *ranking_log;

static int
compare_nodes(const RBTNode *a, const RBTNode *b, void *context)
{
	Categories *categories = context;

	return DatumGetInt32(FunctionCall2Coll(
		&categories->type->cmp_proc_finfo, categories->collation,
		((const ValueNode *) a)->value, ((const ValueNode *) b)->value));
}

/* So the text does not depend on the order of the rows. */
static void
keep_first_text(RBTNode *existing, const RBTNode *added, void *context)
{
	const Categories *categories = context;
	ValueNode *node = (ValueNode *) existing;
	const char *text = ((const ValueNode *) added)->text;

	if (strcmp(text, node->text) < 0)
		node->text = MemoryContextStrdup(categories->owner, text);
}

static RBTNode *
allocate_node(void *context)
{
	return MemoryContextAlloc(((Categories *) context)->owner, sizeof(ValueNode));
}

Categories *
categories_create(Oid type, Oid collation)
{
	TypeCacheEntry *entry = lookup_type_cache(type, TYPECACHE_CMP_PROC_FINFO);

	if (!OidIsValid(entry->cmp_proc_finfo.fn_oid))
		return NULL;

	Categories *categories = NEW(Categories);

	/* An expression that mixes two collations has none. */
	*categories = (Categories){
		.type = entry,
		.collation = OidIsValid(collation) ? collation : DEFAULT_COLLATION_OID,
		.owner = CurrentMemoryContext,
		.tree = rbt_create(sizeof(ValueNode), compare_nodes, keep_first_text,
						   allocate_node, NULL, categories),
		.last_image = NO_NAME,
	};
	return categories;
}

static int32_t
add_to_tree(Categories *categories, Datum value)
{
	const TypeCacheEntry *type = categories->type;
	ValueNode added = {.value = value,
					   .number = categories->count,
					   .text = value_to_utf8(type->type_id, value)};
	bool is_new;
	ValueNode *node = (ValueNode *) rbt_insert(categories->tree, &added.links, &is_new);

	if (is_new)
	{
		MemoryContext caller = MemoryContextSwitchTo(categories->owner);

		node->value = datumCopy(value, type->typbyval, type->typlen);
		node->text = copy_string(added.text);
		categories->count++;
		MemoryContextSwitchTo(caller);
	}
	return node->number;
}

/* Detoasts the value. */
static const char *
image_of(const TypeCacheEntry *type, Datum *value, size_t *length)
{
	if (type->typbyval)
	{
		*length = sizeof(Datum);
		return (const char *) value;
	}
	if (type->typlen != -1)
	{
		*length = datumGetSize(*value, false, type->typlen);
		return DatumGetPointer(*value);
	}

	struct varlena *plain = PG_DETOAST_DATUM_PACKED(*value);

	*value = PointerGetDatum(plain);
	*length = VARSIZE_ANY_EXHDR(plain);
	return VARDATA_ANY(plain);
}

static int32_t
find_image(const Categories *categories, const char *image, size_t length)
{
	const Names *images = &categories->images;
	int32_t last = categories->last_image;

	if (last != NO_NAME && names_length(images, last) == length &&
		memcmp(names_get(images, last), image, length) == 0)
		return last;
	return names_find(images, image, length);
}

int32_t
categories_add(Categories *categories, Datum value)
{
	size_t length;
	const char *image = image_of(categories->type, &value, &length);

	categories->last_image = find_image(categories, image, length);
	if (categories->last_image == NO_NAME)
	{
		int32_t number = add_to_tree(categories, value);
		MemoryContext caller = MemoryContextSwitchTo(categories->owner);

		categories->last_image = names_add(&categories->images, image, length);
		APPEND(categories->numbers, number);
		MemoryContextSwitchTo(caller);
	}
	return categories->numbers.items[categories->last_image];
}

int32_t
categories_count(const Categories *categories)
{
	return categories->count;
}

RankingLog *
swap_ranking_log(RankingLog *log)
{
	SWAP(RankingLog *, log, ranking_log);
	return log;
}

static void
log_ranking(const Categories *categories)
{
	char category;
	bool is_preferred;

	get_type_category_preferred(categories->type->type_id, &category, &is_preferred);
	if (category == TYPCATEGORY_STRING ||
		ranking_log->rankings.count == MAX_LOGGED_RANKINGS)
		return;

	MemoryContext caller = MemoryContextSwitchTo(ranking_log->owner);
	Names texts = {0};
	RBTreeIterator iterator;

	rbt_begin_iterate(categories->tree, LeftRightWalk, &iterator);
	for (const ValueNode *node;
		 (node = (const ValueNode *) rbt_iterate(&iterator)) != NULL;)
	{
		names_add(&texts, node->text, strlen(node->text));
		host_check_interrupts();
	}
	APPEND(ranking_log->rankings, texts);
	MemoryContextSwitchTo(caller);
}

Category *
categories_rank(const Categories *categories)
{
	Category *ranked = NEW_ARRAY(Category, categories->count);
	RBTreeIterator iterator;

	rbt_begin_iterate(categories->tree, LeftRightWalk, &iterator);
	for (int32_t rank = 0; rank < categories->count; rank++)
	{
		const ValueNode *node = (const ValueNode *) rbt_iterate(&iterator);

		ranked[node->number] = (Category){rank, node->text};
		host_check_interrupts_at((size_t) rank);
	}
	if (ranking_log)
		log_ranking(categories);
	return ranked;
}
