# A coordinator and two workers of Citus count on the shards, and give what one server gives.
use strict;
use warnings;
use CrownTest;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $single = start_node('single');
my $libraries = $single->safe_psql('postgres',
	q{SELECT concat(current_setting('extension_destdir', true), setting) FROM pg_config WHERE name = 'PKGLIBDIR'});

# It talks to nothing but the sockets of this test.
sub start_citus
{
	my $node = PostgreSQL::Test::Cluster->new($_[0]);
	my $host = $node->host;

	$node->init(extra => [ '--encoding=UTF8', '--no-locale' ]);
	$node->append_conf('postgresql.conf', qq{
		log_statement = none
		client_min_messages = warning
		max_connections = 50
		dynamic_library_path = '$libraries:\$libdir'
		shared_preload_libraries = citus
		citus.enable_version_checks = off # they do not look in extension_destdir
		citus.enable_statistics_collection = off
		citus.local_hostname = '$host'
		citus.node_conninfo = 'sslmode=disable'
		citus.shard_count = 4});
	$node->start;
	$node->safe_psql('postgres', 'CREATE EXTENSION citus');
	return $node;
}

my ($coordinator, @workers) = map { start_citus($_) } qw(coordinator worker1 worker2);

sub on_cluster { return $coordinator->safe_psql('postgres', $_[0]) }
sub on_single { return $single->safe_psql('postgres', $_[0]) }

on_cluster(sprintf q{SELECT citus_set_coordinator_host('%s', %d)}, $coordinator->host, $coordinator->port);
on_cluster(sprintf q{SELECT citus_add_node('%s', %d)}, $_->host, $_->port) for @workers;
note 'Citus ', on_cluster('SHOW citus.version');

# Three subjects, with rare words, repeated rows, NULLs and rows that have no word.
my $tables = q{
	CREATE TABLE posts (id int, author int, day int, likes int, body text)};
my $rows = q{
	INSERT INTO posts
	SELECT id, id % 7, id % 3, nullif(id % 5, 4), CASE WHEN id % 50 = 0 THEN NULL WHEN id % 51 = 0 THEN 'The.' ELSE (
		SELECT string_agg(CASE WHEN i % 11 = 0 THEN 'rare' || abs(hashint4(text * 100 + i)) % 900
		                       ELSE words[1 + abs(hashint4(text * 100 + i)) % (1 + i % 10)] END
		                  || CASE WHEN i % 6 = 0 THEN '. ' ELSE ' ' END, '' ORDER BY i)
		FROM generate_series(1, 24) i) END
	FROM generate_series(1, 3000) id, mod(id, 2500) text, string_to_array((ARRAY[
		'café bread butter oven flour salt soup onions garlic pepper',
		'harbour boats sails anchor tide waves sailors storm rope mast',
		'planets orbit comet moon stars telescope galaxy rocket crater eclipse'])[1 + text % 13 % 3], ' ') words};
my $distribution = q{
	SELECT create_distributed_table('posts', 'id');
	SELECT create_distributed_table('by_author', 'author')};

# The rows, sorted, and the notices.
sub result_on
{
	my ($node, $query) = @_;
	my ($status, $output, $messages) = $node->psql('postgres', "SET client_min_messages = notice; $query");

	die "$query\n$messages" if $status != 0;
	return [ sort(split /\n/, $output), $messages =~ /(?:NOTICE|WARNING):  (.*)/g ];
}

sub is_as_on_one_server
{
	my ($name, $query) = @_;
	my $expected = result_on($single, $query);

	die "$query gives nothing" unless grep { /[^|\d]/ } @$expected;
	is_deeply(result_on($coordinator, $query), $expected, "$name: as on one server");
}

# What the first shard is asked for.
sub shard_query
{
	return (on_cluster("EXPLAIN VERBOSE $_[0]") =~ /Query: (SELECT .*?) FROM /)[0];
}

sub counts_on_shards
{
	my ($name, $query) = @_;

	like(shard_query($query), qr/^SELECT (\w+, )?(\w+\.)?(worker_partial|crown_\w+)_agg\(/,
		"$name: runs on the shards");
	is_as_on_one_server($name, $query);
}

# The last release comes first, so that its update on a cluster is tested too.
my $scripts = on_cluster(
	q{SELECT concat(current_setting('extension_destdir', true), setting) FROM pg_config WHERE name = 'SHAREDIR'});
my $current = on_single('SELECT crown_version()');
my $view = 'CREATE VIEW cloud AS SELECT crown_cloud_agg(body) FROM posts';

open my $script, '>', "$scripts/extension/crown--1.1.0.sql" or die $!;
print $script slurp_file('test/releases/1.1.0/crown.sql');
close $script;

on_cluster(q{CREATE EXTENSION crown VERSION '1.1.0' CASCADE});
$_->("$tables; $rows; CREATE TABLE by_author AS TABLE posts") for \&on_single, \&on_cluster;
on_cluster($distribution);
$_->($view) for \&on_single, \&on_cluster;
like(shard_query('TABLE cloud'), qr/^SELECT body\b/, 'before the update, the shards send their texts');
is_as_on_one_server('before the update', 'TABLE cloud');

on_cluster('ALTER EXTENSION crown UPDATE');
is($_->safe_psql('postgres', q{SELECT extversion FROM pg_extension WHERE extname = 'crown'}),
	$current, 'the update reaches ' . $_->name)
  for @workers;
counts_on_shards('a view from before the update', 'TABLE cloud');

my $shape = q{ST_Buffer(ST_Point(10, 60, 4326), 2)};
my @aggregates = (
	'crown_cloud_agg(body)',
	q{crown_cloud_agg(body, 'cycle_cover')},
	q{crown_cloud_agg(body, 'auto', '{"max_words": 12, "phrases": true, "stop_words": ["café"]}')},
	q{crown_cloud_agg(body, 'auto', '{"max_words": 12, "sample": 5000}')},
	q{crown_cloud_agg(body, NULL, '{"max_words": 12, "ranking": "lexrank", "deduplicate": true}')},
	qq{crown_cloud_agg(body, 'auto', '{"max_words": 12}', $shape)},
	'crown_counts_agg(body)',
	q{crown_counts_agg(body, '{"pairs": false}')},
	q{crown_counts_agg(body, '{"sample": 5000}')},
	q{crown_counts_agg(body, '{}', likes)},
	q{crown_counts_agg(body, '{"sample": 5000}', likes / 4.0)});

for my $aggregate (@aggregates)
{
	counts_on_shards($aggregate, "SELECT $aggregate FROM posts");
	counts_on_shards("$aggregate by another column", "SELECT day, $aggregate FROM posts GROUP BY day");
	counts_on_shards("$aggregate by the distribution column",
		"SELECT author, $aggregate FROM by_author WHERE author < 2 GROUP BY author");
}

counts_on_shards('two aggregates, one with FILTER',
	'SELECT crown_counts_agg(body) FILTER (WHERE likes > 2), crown_counts_agg(body::varchar) FROM posts');
counts_on_shards('many sets of options', q{
	SELECT crown_counts_agg(body, jsonb_build_object('stop_words', ARRAY['rare' || id % 20]))
	FROM posts GROUP BY id % 20, day});
counts_on_shards('a shard with no text', 'SELECT crown_counts_agg(body) FROM posts WHERE id % 3000 IN (1, 50)');
counts_on_shards('advice on the rows', q{SELECT crown_counts_agg(CASE WHEN id = 1 THEN body ELSE 'yes' END) FROM posts});
is(on_cluster('SELECT crown_cloud_agg(body) IS NULL FROM posts WHERE body IS NULL'), 't', 'no text gives NULL');
counts_on_shards('HAVING, ORDER BY and LIMIT', q{
	SELECT author, crown_counts_agg(body) FROM posts GROUP BY author
	HAVING crown_counts_agg(body) IS NOT NULL ORDER BY count(*) DESC, author LIMIT 2});
is_as_on_one_server('options and a shape from subqueries', qq{
	SELECT crown_cloud_agg(body, 'auto', (SELECT jsonb_build_object('max_words', max(author)) FROM by_author),
	                       (SELECT $shape)) FROM posts});
is_as_on_one_server('a prepared statement',
	'PREPARE counts (jsonb) AS SELECT crown_counts_agg(body, $1) FROM posts WHERE id < 99;'
	  . q{EXECUTE counts('{"sample": 1000}');} x 7);
is_as_on_one_server('a join that moves rows', q{
	SET citus.enable_repartition_joins = on;
	SELECT a.day, crown_counts_agg(b.body) FROM posts a JOIN by_author b ON b.id = a.likes GROUP BY a.day});
is_as_on_one_server('DISTINCT', 'SELECT crown_counts_agg(DISTINCT body) FROM posts');
is_as_on_one_server('ORDER BY', 'SELECT crown_counts_agg(body ORDER BY id) FROM posts');
is_as_on_one_server('a window', 'SELECT id, crown_counts_agg(body) OVER (ORDER BY id) FROM posts WHERE id < 9');
is_as_on_one_server('crown_layout_agg', qq{
	SELECT crown_layout_agg('w' || id, 10 + id, 10, 'w' || id % 9 + 1, id, 'auto', '{}', $shape ORDER BY id)
	FROM posts WHERE id <= 9});

like(error_of($coordinator, q{SELECT crown_counts_agg(body, jsonb_build_object('min_length', 2 + id % 2)) FROM posts}),
	qr/argument "options" differs between the rows of a group/, 'options must agree on a shard');
like(error_of($coordinator, q{SELECT crown_counts_agg(body, jsonb_build_object('min_length', 2 + author))
		FROM by_author WHERE author % 7 IN (1, 2)}),
	qr/argument "options" differs between the rows of a group/, 'and between the shards');

# Stored summaries.
on_single('CREATE TABLE daily (author int, day int, counts crown_counts)');
on_cluster(q{CREATE TABLE daily (author int, day int, counts crown_counts);
	SELECT create_distributed_table('daily', 'author')});
$_->('INSERT INTO daily SELECT author, day, crown_counts_agg(body) FROM posts GROUP BY author, day')
  for \&on_single, \&on_cluster;
counts_on_shards('crown_merge_agg', 'SELECT crown_merge_agg(counts) FROM daily');
counts_on_shards('crown_merge_agg by day', 'SELECT day, crown_merge_agg(counts) FROM daily GROUP BY day');

# Themes.
$_->('CREATE TABLE model AS SELECT crown_themes(crown_counts_agg(body), $${"themes": 3}$$) AS themes FROM posts')
  for \&on_single, \&on_cluster;
on_cluster(q{SELECT create_reference_table('model')});

my $themes = 'SELECT crown_theme_of(body, themes) AS theme, count(*), sum(id) FROM posts, model GROUP BY theme';

is(on_cluster("SELECT count(theme) FROM ($themes) s"), 3, 'each of three themes has rows');
is_as_on_one_server('crown_themes', 'TABLE model');
like(shard_query($themes), qr/^SELECT \S*crown_theme_of\(/, 'crown_theme_of runs on the shards');
is_deeply(result_on($coordinator, $themes), result_on($single, $themes), 'crown_theme_of: as on one server');
is_as_on_one_server('crown_theme_scores',
	'SELECT id, s.* FROM posts, model, crown_theme_scores(body, themes) s WHERE id < 40');
is_as_on_one_server('crown_mentions', q{SELECT id, m.* FROM posts, crown_mentions(body, '{boat}') m WHERE id < 40});
is_as_on_one_server('a shape after the merge', qq{
	SELECT * FROM crown_layout((SELECT crown_analyze(crown_counts_agg(body), '{"max_words": 12}') FROM posts),
	                           shape => (SELECT $shape))});
is_as_on_one_server("crown_overview of $_->[0]", "SELECT * FROM crown_overview($_->[1])")
  for [ 'a summary', q{(SELECT crown_counts_agg(body, '{"sample": 20000}') FROM posts)} ], [ 'a table', q{'posts'} ];
is_as_on_one_server("crown_compare of $_", qq{
	SELECT * FROM crown_compare('SELECT length(body) % 2 AS label, $_')})
  for 'body FROM posts WHERE body IS NOT NULL', 'crown_counts_agg(body) FROM posts WHERE body IS NOT NULL GROUP BY 1';

# The rows and bytes that the shards send.  EXPLAIN ANALYZE cannot tell, so their queries are run here.
sub traffic
{
	my ($copies) = @_;
	my %workers = map { $_->port => $_ } @workers;
	my @rows;
	my $plan = on_cluster(qq{
		SET citus.explain_all_tasks = on;
		EXPLAIN VERBOSE SELECT crown_cloud_agg(body || 'rare' || n, 'auto', '{"sample": 2000}')
		FROM posts, generate_series(1, $copies) n});

	while ($plan =~ /Query: (.*)\n\s*Node: .* port=(\d+)/g)
	{
		my ($query, $port) = ($1, $2);

		push @rows, split /\n/, $workers{$port}->safe_psql('postgres', $query);
	}
	return (scalar @rows, length join '', @rows);
}

my ($states, $bytes) = traffic(2);
my (undef, $more_bytes) = traffic(20);

is($states, 4, 'a sampled cloud gets one row from each shard');
cmp_ok($more_bytes, '<', 1.5 * $bytes, "and ten times the text sends about as much ($bytes, $more_bytes)");

# Citus gives a step no place to keep anything from one row to the next.
sub files_on_workers
{
	my @offsets = map { -s $_->logfile } @workers;

	on_cluster(qq{BEGIN; SET LOCAL citus.propagate_set_commands = 'local';
		SET LOCAL work_mem = '64kB'; SET LOCAL hash_mem_multiplier = 1000; SET LOCAL enable_sort = off;
		SET LOCAL log_temp_files = 0; $_[0]; COMMIT});
	return scalar map { slurp_file($workers[$_]->logfile, $offsets[$_]) =~ /temporary file: path/g } 0, 1;
}

is(files_on_workers('SELECT crown_counts_agg(repeat(body, 10)) IS NULL FROM posts GROUP BY author'),
	4, 'the groups of a shard share one work_mem and one file');

on_cluster('CREATE ROLE reader LOGIN; GRANT SELECT ON posts TO reader; CREATE SCHEMA words; GRANT USAGE ON SCHEMA words TO reader');
on_cluster('ALTER EXTENSION crown SET SCHEMA words');
is(on_cluster(qq{SET ROLE reader; SELECT words.crown_cloud_agg(body, 'auto', '{"max_words": 12}', $shape) FROM posts}),
	on_single(qq{SELECT crown_cloud_agg(body, 'auto', '{"max_words": 12}', $shape) FROM posts}),
	'it works in another schema, and for a user who may only read');

done_testing;
