# What outgrows work_mem goes to temporary files, changes no result, and never stays behind.
use strict;
use warnings;
use CrownTest;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_node('spill');
my $tablespace = PostgreSQL::Test::Utils::tempdir;

$node->append_conf('postgresql.conf', "work_mem = 64kB\nmax_parallel_workers_per_gather = 0");
$node->restart;

# The texts are TOASTed, so PostgreSQL's own sorts and windows hold only pointers, and need no file.
$node->safe_psql('postgres', "CREATE TABLESPACE scratch LOCATION '$tablespace'");
$node->safe_psql('postgres', q{
	CREATE TABLE posts (id int, part int, body text) WITH (fillfactor = 10);
	ALTER TABLE posts ALTER body SET STORAGE external;
	INSERT INTO posts
	SELECT id, id % 4, string_agg('w' || abs(hashint4(id * 10000 + i)) % (1 + i)
	                              || CASE WHEN i % 9 = 0 THEN '. Then ' ELSE ' ' END, '' ORDER BY i)
	FROM generate_series(1, 200) id, generate_series(1, 2500) i GROUP BY id ORDER BY id;
	INSERT INTO posts SELECT id + 200, part, body FROM posts WHERE id <= 20 ORDER BY id;
	CREATE TABLE summaries WITH (fillfactor = 10) AS
	SELECT id, part, crown_counts_agg(body) AS counts FROM posts GROUP BY id, part;
	ANALYZE;

	-- Makes so few rows worth a parallel plan.
	CREATE FUNCTION costly(anyelement) RETURNS anyelement LANGUAGE plpgsql PARALLEL SAFE COST 100000
	AS 'BEGIN RETURN $1; END';

	CREATE FUNCTION files(name DEFAULT 'pg_default') RETURNS bigint
	RETURN (SELECT count(*) FROM pg_tablespace, pg_ls_tmpdir(oid) WHERE spcname = $1);

	-- Gives the body, but late in the table runs a statement first, when a file must exist.
	CREATE FUNCTION meddle(post posts, statement text) RETURNS text LANGUAGE plpgsql AS $$
	BEGIN
		IF post.id = 150 THEN
			ASSERT files() > 0, 'there is no file yet';
			EXECUTE statement;
		END IF;
		RETURN post.body;
	END $$});

# Returns the output and the messages, and goes on after an error.
sub run_script
{
	my ($sql) = @_;
	my (undef, $output, $messages) = $node->psql('postgres', $sql, on_error_stop => 0);

	return ($output, $messages);
}

# Returns the sorted rows, and the paths of the temporary files that the query used.
sub run_logged
{
	my ($settings, $query) = @_;
	my ($output, $messages) =
	  run_script("$settings; SET log_temp_files = 0; SET client_min_messages = log; $query");

	die $messages if $messages =~ /ERROR|WARNING|FATAL|server closed/;
	return (join("\n", sort split /\n/, $output), $messages =~ /temporary file: path "(.*?)"/g);
}

my $in_memory = q{SET work_mem = '256MB'};
my $hashed = 'SET enable_sort = off; SET hash_mem_multiplier = 1000';
my $parallel = 'SET max_parallel_workers_per_gather = 2; SET parallel_setup_cost = 0;
	SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0';

# A name, settings, what the plan must have, and a query with places for an aggregate and a table.
my @plans = (
	[ 'plain', '', qr/^Aggregate/, 'SELECT md5(%s::text) FROM %s' ],
	[ 'hashed', $hashed, qr/HashAggregate/, 'SELECT part, md5(%s::text) FROM %s GROUP BY part' ],
	[ 'sorted', 'SET enable_hashagg = off', qr/GroupAggregate/, 'SELECT part, md5(%s::text) FROM %s GROUP BY part' ],
	[ 'rollup', 'SET enable_hashagg = off', qr/Group Key: \(\)/,
	  'SELECT part, md5(%s::text) FROM %s GROUP BY ROLLUP (part)' ],
	[ 'rescanned', '', qr/SubPlan/,
	  'SELECT p, (SELECT md5(%s::text) FROM %s WHERE part = p) FROM generate_series(0, 3) p' ],
	[ 'growing window', '', qr/WindowAgg/,
	  'SELECT id, md5(a::text) FROM (SELECT id, %s OVER (ORDER BY part) AS a FROM %s) s WHERE id <= 4' ],
	[ 'moving window', '', qr/WindowAgg/,
	  'SELECT id, md5(a::text) FROM (SELECT id, %s OVER (ORDER BY part GROUPS 1 PRECEDING) AS a FROM %s) s
	   WHERE id <= 4' ],
	[ 'parallel', "$parallel; SET parallel_leader_participation = off", qr/Partial Aggregate/,
	  'SELECT md5(%s::text) FROM %s' ],
	[ 'parallel hashed', "$parallel; $hashed", qr/Partial HashAggregate/,
	  'SELECT part, md5(%s::text) FROM %s GROUP BY part' ]);
my @aggregates = (
	[ 'crown_counts_agg', 'crown_counts_agg(costly(body))', 'posts' ],
	[ 'crown_cloud_agg', q{crown_cloud_agg(costly(body), 'cycle_cover', '{"phrases": true, "max_words": 20}')},
	  'posts' ],
	[ 'crown_merge_agg', 'crown_merge_agg(costly(counts))', 'summaries' ]);

for my $plan (@plans)
{
	my ($plan_name, $settings, $plan_node, $template) = @$plan;
	my (undef, @foreign_files) = run_logged($settings, sprintf $template, 'count(body)', 'posts');

	is(scalar @foreign_files, 0, "$plan_name: the plan itself needs no file");
	for my $aggregate (@aggregates)
	{
		my $name = "$plan_name, $aggregate->[0]";
		my $query = sprintf $template, @$aggregate[ 1, 2 ];
		my ($expected, @needless_files) = run_logged($in_memory, $query);
		my ($rows, @files) = run_logged($settings, $query);

		like($node->safe_psql('postgres', "$settings; EXPLAIN $query"), $plan_node, "$name: is planned so");
		ok(@files && !@needless_files, "$name: uses files, but only where work_mem is small");
		is($rows, $expected, "$name: gives the same bytes");
	}
}

my $whole = 'SELECT md5(crown_counts_agg(body)::text) FROM posts';
my ($whole_summary) = run_logged($in_memory, $whole);
my $by_id = 'SELECT id % 50, md5(crown_counts_agg(body)::text) FROM posts GROUP BY 1';
my ($groups, @group_files) = run_logged($hashed, $by_id);
my ($groups_in_memory) = run_logged($in_memory, $by_id);

is(scalar @group_files, 1, 'fifty hashed groups share one file');
is($groups, $groups_in_memory, 'and keep their texts apart');
is((run_logged('SET enable_sort = off; SET hash_mem_multiplier = 1', $by_id))[0],
	$groups_in_memory, 'also when PostgreSQL takes the groups in batches');

# Twenty sets of options, each for two groups.
my $options_by_row = q{jsonb_build_object('stop_words', ARRAY['w' || id % 20])};
my $by_options = "SELECT id % 40, md5(crown_counts_agg(body, $options_by_row)::text) FROM posts GROUP BY 1";
my ($sets, @set_files) = run_logged($hashed, $by_options);

is(scalar @set_files, 20, 'hashed groups have one file for each set of options');
is($sets, (run_logged("$in_memory; SET enable_hashagg = off", $by_options))[0], 'and give what sorted groups give');

$node->safe_psql('postgres', q{
	CREATE FUNCTION memory() RETURNS numeric LANGUAGE plpgsql
	AS 'BEGIN RETURN (SELECT sum(total_bytes) FROM pg_backend_memory_contexts); END'});

# The most memory while each of so many groups has options of its own.
sub memory_of_sets
{
	my ($settings, $count) = @_;

	return $node->safe_psql('postgres', qq{
		SET work_mem = '4MB'; $settings;
		SELECT max(bytes) FROM (
			SELECT crown_counts_agg('Cats chase mice.', jsonb_build_object('stop_words', ARRAY['w' || i])) AS counts,
			       CASE WHEN i % 20 = 0 THEN memory() END AS bytes
			FROM generate_series(1, $count) i GROUP BY i) s
		WHERE counts IS NOT NULL});
}

cmp_ok(memory_of_sets("SET $_ = off", 3000), '<', 2 * memory_of_sets("SET $_ = off", 300),
	"without $_, ten times the sets of options take about as much memory")
  for qw(enable_sort enable_hashagg);

for my $options ('{"pairs": false}', '{"vocabulary": ["w1", "w2", "w3"]}')
{
	my $query = "SELECT part, md5(crown_counts_agg(body, '$options')::text) FROM posts GROUP BY part";
	my ($rows, @files) = run_logged($hashed, $query);

	is_deeply([ $rows, scalar @files ], [ run_logged($in_memory, $query), 1 ], "$options: a file gives the same sums");
}

# Each of these groups has a thousand words, and many of their pairs.
my ($growth) = run_logged($hashed, q{
	SELECT max(bytes) / min(bytes) FROM (
		SELECT crown_counts_agg(body, (SELECT jsonb_build_object('vocabulary', jsonb_agg('w' || i))
		                               FROM generate_series(1, 1000) i)) AS counts, memory() AS bytes
		FROM posts GROUP BY id % 20) s
	WHERE counts IS NOT NULL});

cmp_ok($growth, '<', 2, 'a finished group gives back the memory of its sums');

my ($elsewhere, @paths) = run_logged('SET temp_tablespaces = scratch', $whole);

is_deeply([ $elsewhere, map { m{^(\w+)/} } @paths ], [ $whole_summary, 'pg_tblspc' ],
	'temp_tablespaces says where the file is');

# A backend removes its files when it ends, so the same one has to look.
sub check_script
{
	my ($name, $sql, $expected_output, @expected_errors) = @_;
	my ($output, $messages) = run_script("$sql\nRESET ALL; SELECT files(); $whole");
	my @errors = $messages =~ /\b(?:ERROR|WARNING|FATAL|PANIC):  (.*(?:\nCONTEXT:.*)?)/g;

	is(scalar @errors, scalar @expected_errors, "$name: no other error or warning") or diag $messages;
	like($errors[$_], $expected_errors[$_], "$name: the error is clear") for 0 .. $#expected_errors;
	is($output, join("\n", @$expected_output, 0, $whole_summary),
		"$name: no file is left, and the backend works");
}

sub meddled
{
	return "SELECT md5(crown_counts_agg(meddle(posts, \$m\$$_[0]\$m\$))::text) FROM posts";
}

my $over_limit = qr/temporary file size exceeds "?temp_file_limit/;
my $division = qr/division by zero/;

check_script('temp_file_limit', "SET temp_file_limit = '100kB'; $whole;", [], $over_limit);
check_script('temp_file_limit in workers',
	"$parallel; SET parallel_leader_participation = off; SET temp_file_limit = '100kB';
	 SELECT crown_counts_agg(costly(body)) FROM posts;",
	[], qr/$over_limit.*\nCONTEXT:  parallel worker/);

# To a process, a limit on the size of its files is a full disk, and needs no rights.
check_script('a full disk', qq{
	SELECT pg_backend_pid() AS pid \\gset
	\\setenv BACKEND :pid
	\\! prlimit --pid=\$BACKEND --fsize=100000:
	$whole;
	\\! prlimit --pid=\$BACKEND --fsize=unlimited:
	}, [], qr/could not write to .*file.*: (File too large|No space left on device)/);

check_script('a cancel', meddled('SELECT pg_cancel_backend(pg_backend_pid())') . ';',
	[], qr/canceling statement due to user request/);
check_script('a timeout', q{
	SET statement_timeout = 300;
	SELECT crown_counts_agg('Cats chase w' || i % 1000 || ' and w' || i / 1000)
	FROM (SELECT generate_series(1, 1000000000000) AS i) s;},
	[], qr/canceling statement due to statement timeout/);

my $failing = meddled('SELECT 1 / 0');

check_script('an error', "$failing;", [], $division);
check_script('an error after a savepoint',
	"BEGIN; SAVEPOINT s; $failing; ROLLBACK TO s; SELECT files(); $whole; SELECT files(); COMMIT;",
	[ 0, $whole_summary, 0 ], $division);
check_script('an error that PL/pgSQL catches', qq{
	BEGIN;
	DO \$\$ BEGIN EXECUTE \$q\$$failing\$q\$; ASSERT false; EXCEPTION WHEN division_by_zero THEN END \$\$;
	SELECT files();
	COMMIT;}, [0]);
check_script('an error that is caught while the aggregate runs',
	meddled(q{DO $$ BEGIN PERFORM crown_counts_agg(body || 1 / (200 - id)) FROM posts; ASSERT false;
	                EXCEPTION WHEN division_by_zero THEN END $$}) . ';',
	[$whole_summary]);

# Between fetches, a hashed aggregate keeps the groups that are still to come.
my $grouped = 'SELECT md5(crown_counts_agg(body)::text) FROM posts GROUP BY part';
my $declare = "$hashed; BEGIN; DECLARE c CURSOR FOR $grouped;";
my ($first, @rest) = split /\n/, $node->safe_psql('postgres', "$in_memory; $declare FETCH ALL c");

check_script('closing a cursor', "$declare FETCH c; SELECT files(); CLOSE c; SELECT files(); COMMIT;",
	[ $first, 1, 0 ]);
check_script("$_ with an open cursor", "$declare FETCH c; $_;", [$first]) for qw(COMMIT ROLLBACK);
check_script('an error with an open cursor', "$declare FETCH c; SELECT 1 / 0; ROLLBACK;", [$first], $division);
check_script('a cursor outlives the savepoint in which it made its file',
	"$declare SAVEPOINT s; FETCH c; SELECT 1 / 0; ROLLBACK TO s; FETCH ALL c; COMMIT;",
	[ $first, @rest ], $division);
check_script('a cursor ends with its savepoint',
	"$hashed; BEGIN; SAVEPOINT s; DECLARE c CURSOR FOR $grouped; FETCH c; ROLLBACK TO s; SELECT files(); COMMIT;",
	[ $first, 0 ]);
check_script('a cursor outlives a released savepoint',
	"$hashed; BEGIN; SAVEPOINT s; DECLARE c CURSOR FOR $grouped; FETCH c; RELEASE s; FETCH ALL c; COMMIT;",
	[ $first, @rest ]);
check_script("a cursor fails after a savepoint, then $_",
	"BEGIN; DECLARE c CURSOR FOR $failing; SAVEPOINT s; FETCH c; ROLLBACK TO s; $_;", [], $division)
  for ('COMMIT', 'ROLLBACK', 'CLOSE c; COMMIT');
check_script('a cursor outlives its transaction',
	"$hashed; BEGIN; DECLARE c NO SCROLL CURSOR WITH HOLD FOR $grouped; FETCH c; COMMIT; FETCH ALL c;",
	[ $first, @rest ]);
check_script('a procedure commits in a loop over groups',
	"$hashed; DO \$\$ DECLARE r record; BEGIN FOR r IN $grouped LOOP COMMIT; END LOOP; END \$\$;", []);
check_script('a query stops before its last group', "$hashed; $grouped LIMIT 1;", [$first]);

done_testing;
