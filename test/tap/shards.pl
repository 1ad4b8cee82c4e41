# Summaries are computed on two shards, through postgres_fdw, and merged.
use strict;
use warnings;
use CrownTest;
use Test::More;

my $coordinator = start_node('coordinator');
my $password = join '', map { int rand 10 } 1 .. 20;

$coordinator->safe_psql('postgres', q{
	CREATE EXTENSION postgres_fdw;
	CREATE TABLE posts (shard int, body text) PARTITION BY LIST (shard)});

for my $number (0, 1)
{
	my $shard = start_node("shard$number");
	my $port = $shard->port;

	$shard->safe_psql('postgres', qq{
		CREATE ROLE reader LOGIN PASSWORD '$password';
		CREATE TABLE posts$number (shard int, body text);
		ALTER TABLE posts$number OWNER TO reader});
	unlink $shard->data_dir . '/pg_hba.conf';
	$shard->append_conf('pg_hba.conf', 'host postgres reader 127.0.0.1/32 scram-sha-256');
	$shard->append_conf('postgresql.conf', "listen_addresses = '127.0.0.1'");
	$shard->restart;
	$coordinator->safe_psql('postgres', qq{
		CREATE SERVER shard$number FOREIGN DATA WRAPPER postgres_fdw OPTIONS (
			host '127.0.0.1', port '$port', dbname 'postgres',
			extensions 'crown', async_capable 'true', batch_size '500');
		CREATE USER MAPPING FOR CURRENT_USER SERVER shard$number
			OPTIONS (user 'reader', password '$password');
		CREATE FOREIGN TABLE posts$number PARTITION OF posts FOR VALUES IN ($number)
			SERVER shard$number});
}

$coordinator->safe_psql('postgres', q{
	CREATE TABLE local_posts AS
	SELECT i % 2 AS shard, format('Topic%s meets topic%s. Cafés, topic%s!', i % 17, i % 29, i % 5) AS body
	FROM generate_series(1, 2000) i;
	INSERT INTO posts SELECT * FROM local_posts;
	ANALYZE posts});

my $setting = 'SET enable_partitionwise_aggregate = on;';
my $query = q{
	SELECT crown_analyze(crown_merge_agg(counts))
	FROM (SELECT crown_counts_agg(body, '{"phrases": true}') AS counts FROM posts GROUP BY shard) s};
my $plan = $coordinator->safe_psql('postgres', "$setting EXPLAIN VERBOSE $query");

like($plan, qr/Remote SQL: SELECT public\.crown_counts_agg\(body, .* FROM public\.posts$_ GROUP BY/,
	"shard $_ computes its summary")
  for (0, 1);

my $graph = $coordinator->safe_psql('postgres', "$setting $query");

like($graph, qr/Cafés,2000/, 'all rows are counted');
is($graph,
	$coordinator->safe_psql('postgres',
		q{SELECT crown_analyze(crown_counts_agg(body, '{"phrases": true}')) FROM local_posts}),
	"the graph is that of one server");

done_testing;
