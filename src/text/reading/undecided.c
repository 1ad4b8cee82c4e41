#include "text/reading/undecided.h"

static int32_t
add_twin(Workspace *workspace, int32_t spelling, Bytes *name)
{
	bytes_assign(name, names_get(&workspace->spellings, spelling),
				 names_length(&workspace->spellings, spelling));
	make_undecided(name->data);
	return workspace_add_spelling(workspace, name->data, name->length);
}

void
mark_undecided(Workspace *workspace, Twins *twins, LanguageSet languages, Token *tokens,
			   int32_t count)
{
	IndexList *known = &twins->numbers;

	for (Token *token = tokens; token < tokens + count; token++)
	{
		int32_t spelling = token_spelling(*token);
		const Language *language =
			language_of_tag(names_get(&workspace->spellings, spelling));

		if (language == NULL || !(languages >> language->number & 1))
			continue;
		if (spelling >= known->count)
		{
			int32_t missing = names_count(&workspace->spellings) - known->count;

			RESERVE(*known, missing);
			memset(known->items + known->count, 0, (size_t) missing * sizeof(int32_t));
			known->count += missing;
		}
		if (known->items[spelling] == 0)
			known->items[spelling] = add_twin(workspace, spelling, &twins->name);
		*token = make_token(known->items[spelling], token_is_joined(*token));
	}
}
