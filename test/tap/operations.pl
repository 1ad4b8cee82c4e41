# Schemas, dump and restore, a hot standby, and many clients.
use strict;
use warnings;
use CrownTest;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_node('primary', allows_streaming => 1);
my $folder = PostgreSQL::Test::Utils::tempdir;

$node->safe_psql('postgres', 'CREATE DATABASE original');
$node->safe_psql('original', q{
	CREATE SCHEMA gis;
	CREATE SCHEMA "Word Clouds";
	CREATE EXTENSION postgis SCHEMA gis;
	CREATE EXTENSION crown;
	ALTER EXTENSION crown SET SCHEMA "Word Clouds";
	SET search_path = public, "Word Clouds", gis;
	CREATE TABLE posts AS SELECT 'Cats chase mice. Dogs chase cats.' AS body;
	CREATE MATERIALIZED VIEW derived AS
	SELECT counts, crown_themes(counts) AS model, graph, (graph).words[1] AS word, (graph).profits[1] AS profit,
	       boxes, boxes[1] AS box, crown_glyphs(boxes[1]) AS glyphs, md5(crown_png(boxes)) AS png
	FROM (SELECT crown_counts_agg(body) AS counts,
	             crown_cloud_agg(body, 'auto', '{}', ST_MakeEnvelope(0, 40, 9, 50, 4326)) AS boxes
	      FROM posts) s, LATERAL (SELECT crown_analyze(counts) AS graph) g;
	CREATE TABLE words AS SELECT body AS word FROM posts;
	CREATE MATERIALIZED VIEW laid_out AS SELECT * FROM crown_layout('words'::regclass);
	CREATE TABLE stored AS TABLE derived});

$node->safe_psql('postgres', 'ALTER DATABASE original SET search_path = public, "Word Clouds", gis');

my $every_function = "SET search_path = ''; " . create_views($node, 'original');
my $results = $node->safe_psql('original', $every_function);
my $both = 'TABLE public.stored UNION ALL TABLE public.derived';
my $expected = $node->safe_psql('original', $both);

like($expected, qr/chase/, 'crown and PostGIS work in schemas of their own');
$node->command_ok([ qw(pg_dump -Fc -f), "$folder/dump", 'original' ], 'pg_dump');
$node->safe_psql('postgres', 'CREATE DATABASE restored');
$node->command_ok([ qw(pg_restore --exit-on-error -d restored), "$folder/dump" ], 'pg_restore');
is($node->safe_psql('restored', $both), $expected, 'tables and materialized views come back whole');
is($node->safe_psql('restored', $every_function), $results, 'so do views on every function');
is($node->safe_psql('restored', q{SELECT "Word Clouds".crown_theme_of('a cat', model) FROM public.stored}),
	1, 'a restored model sorts rows');

is($node->safe_psql('restored', qq{
		SET search_path = public;
		COPY stored TO '$folder/binary' (FORMAT binary);
		TRUNCATE stored;
		COPY stored FROM '$folder/binary' (FORMAT binary);
		$both}), $expected, 'every type survives binary COPY');

my $main_job = q{
	SET search_path = '';
	SELECT "Word Clouds".crown_svg(pg_catalog.array_agg(b))
	FROM "Word Clouds".crown_layout('SELECT body AS word FROM public.posts') b};

$node->backup('backup');

my $standby = PostgreSQL::Test::Cluster->new('standby');

$standby->init_from_backup($node, 'backup', has_streaming => 1);
$standby->start;
is($standby->safe_psql('original', 'SELECT pg_is_in_recovery()'), 't', 'the standby is one');
is($standby->safe_psql('original', $main_job), $node->safe_psql('original', $main_job),
	'a hot standby gives the same picture');
is($standby->safe_psql('original', $every_function), $results, 'and the same for every function');

append_to_file("$folder/script", q{
	\set seed random(1, 1000000)
	SELECT length(crown_png(array_agg(b), '{"width": 300}'))
	FROM crown_cloud('Cats chase mice. Dogs chase cats' || :seed, 'auto', jsonb_build_object('seed', :seed)) b;
	SELECT count(*) FROM crown_layout('SELECT generate_series(1, 9) AS word', NULL, 'cycle_cover');
});
$node->command_like([ qw(pgbench -n -c 8 -t 40 -f), "$folder/script", 'postgres' ],
	qr{processed: 320/320}, 'pgbench runs 8 clients with no error');

# A type that somebody put into crown's schema must not be taken for PostGIS's.
$node->safe_psql('postgres', 'CREATE DATABASE hostile');
like(error_of($node, q{
		CREATE SCHEMA gis;
		CREATE EXTENSION postgis SCHEMA gis;
		CREATE DOMAIN public.geometry AS gis.geometry;
		CREATE EXTENSION crown SCHEMA public}, 'hostile'),
	qr/type "geometry" is not that of PostGIS/, 'installing refuses a type that hides geometry');

done_testing;
