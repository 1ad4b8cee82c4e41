# Logical replication finds a row by its summary, where the table has no key.
use strict;
use warnings;
use CrownTest;
use Test::More;

my $publisher = start_node('publisher', allows_streaming => 'logical');
my $subscriber = start_node('subscriber');
my $connection = $publisher->connstr('postgres') =~ s/'/''/gr;

# The rows differ only in their summaries, and the last two summaries are TOASTed.
my $fill = q{
	INSERT INTO daily
	SELECT 'new', crown_counts_agg(format('Word%s meets word%s.', i, i + 1))
	FROM unnest('{1, 2, 3000, 3001}'::int[]) size, generate_series(1, size) i GROUP BY size};
my $rows = q{
	SELECT string_agg(state || ' ' || size, ', ' ORDER BY size)
	FROM daily, LATERAL (SELECT max(weight) AS size FROM unnest((crown_analyze(counts)).words)) s};
my $bytes = 'SELECT md5(counts::text) FROM daily ORDER BY 1';

for my $binary (qw(false true))
{
	my $name = "binary_$binary";

	$_->safe_psql('postgres', q{
		DROP TABLE IF EXISTS daily;
		CREATE TABLE daily (state text, counts crown_counts);
		ALTER TABLE daily REPLICA IDENTITY FULL})
	  for ($publisher, $subscriber);
	$publisher->safe_psql('postgres', "$fill; CREATE PUBLICATION $name FOR TABLE daily");
	$subscriber->safe_psql('postgres',
		"CREATE SUBSCRIPTION $name CONNECTION '$connection' PUBLICATION $name WITH (binary = $binary)");
	$subscriber->wait_for_subscription_sync($publisher, $name);

	$publisher->safe_psql('postgres', q{
		CREATE FUNCTION pg_temp.size_of(crown_counts) RETURNS float8
		RETURN (crown_analyze($1)).words[1].weight;
		UPDATE daily SET state = 'seen' WHERE pg_temp.size_of(counts) IN (2, 3001);
		DELETE FROM daily WHERE pg_temp.size_of(counts) = 3000;
		UPDATE daily SET counts = (SELECT crown_merge_agg(counts) FROM daily) WHERE pg_temp.size_of(counts) = 1});
	$publisher->wait_for_catchup($name);

	is($subscriber->safe_psql('postgres', $rows), 'seen 2, seen 3001, new 3004',
		"binary = $binary: the right rows are updated and deleted");
	is($subscriber->safe_psql('postgres', $bytes), $publisher->safe_psql('postgres', $bytes),
		"binary = $binary: the summaries are the same");
	$subscriber->safe_psql('postgres', "DROP SUBSCRIPTION $name");
}

done_testing;
