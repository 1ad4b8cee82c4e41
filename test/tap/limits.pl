# Under a cap on memory, input at each limit works, and input past it is refused.
use strict;
use warnings;
use CrownTest;
use Test::More;

my $node = start_node('limits');
my $cap = 1 << 30;

# Backends inherit the cap from the server.
my ($server) = split /\n/, PostgreSQL::Test::Utils::slurp_file($node->data_dir . '/postmaster.pid');

system('prlimit', "--pid=$server", "--data=$cap") == 0 or die 'prlimit failed';
like(error_of($node, q{SELECT repeat('x', 1e9::int) || 'y'}), qr/53200/, 'the cap is in force');

$node->safe_psql('postgres', q{
	CREATE FUNCTION words(count numeric) RETURNS text
	RETURN format('SELECT generate_series(1, %s) AS word, 3 AS width, 1 AS height', count);
	CREATE FUNCTION profits(count bigint) RETURNS text
	RETURN format('SELECT 1 + i %% 10000 AS word1, 1 + (i + 1 + i / 10000) %% 10000 AS word2
	               FROM (SELECT generate_series(0, %s - 1) AS i) s', count);
	CREATE TABLE cloud AS SELECT array_agg(b) AS boxes FROM crown_layout(words(3)) b});

my $lay_out = q{SELECT count(*) FROM crown_layout(%s, %s, options => '{"effort": 0.01}')};
my $draw = q{SELECT length(crown_png(boxes, '{"width": %d, "height": %d}')) > 0 FROM cloud};
my $summarize = q{
	SELECT crown_counts_agg(body) IS NULL FROM (
		SELECT string_agg('w' || abs(hashint4(i * 40 + j)) %% 50000, ' ') AS body
		FROM generate_series(1, %d) i, generate_series(1, 40) j GROUP BY i) s};

sub check_limit
{
	my ($name, $at_limit, $result, $message, @past_limit) = @_;

	is($node->safe_psql('postgres', $at_limit), $result, "$name: the limit works");
	like(error_of($node, $_), qr/54000: .*$message/s, "$name: more is refused") for @past_limit;
}

# Input with no end shows that the refusal does not wait for it.
check_limit('words', sprintf($lay_out, 'words(10000)', 'NULL'), 10000, 'more than 10000 words',
	map { sprintf $lay_out, "words($_)", 'NULL' } qw(10001 1e15));
check_limit('profits', sprintf($lay_out, 'words(10000)', 'profits(5000000)'), 10000,
	'more than 5000000 profits',
	map { sprintf $lay_out, 'words(10000)', "profits($_)" } qw(5000001 1000000000000));
check_limit('characters', sprintf($lay_out, q{'SELECT repeat(''é'', 1000) AS word'}, 'NULL'), 1,
	'more than 1000 characters', sprintf($lay_out, q{'SELECT repeat(''é'', 1001) AS word'}, 'NULL'));
check_limit('pixels', sprintf($draw, 10000, 10000), 't', 'more than 100 megapixels',
	sprintf($draw, 10000, 10001), sprintf($draw, 2e9, 2e9));
check_limit('pairs', sprintf($summarize, 15000), 'f', 'more than 12000000 pairs.*"pairs": false.*vocabulary',
	sprintf($summarize, 16000));

done_testing;
