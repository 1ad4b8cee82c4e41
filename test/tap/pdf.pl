# A PDF of several layers is read by another program, and shows them all.
use strict;
use warnings;
use CrownTest;
use MIME::Base64;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_node('pdf');
my $file = PostgreSQL::Test::Utils::tempdir . '/cloud.pdf';

# Forty rows of one long word each, the first one red and the last one blue.
append_to_file($file, decode_base64($node->safe_psql('postgres', q{
	SELECT encode(crown_pdf(
		array_agg((i, repeat('H', 40), 1, 1 + (i = 1)::int + 2 * (i = 40)::int, NULL, NULL, 0,
		           ST_MakeEnvelope(0, -i, 40, 1 - i))::crown_box),
		'{"width": 900, "palette": ["black", "#f00", "#00f"], "background": "#ff0"}'), 'base64')
	FROM generate_series(1, 40) i})));
cmp_ok(scalar(() = slurp_file($file) =~ m{/Subtype /Form}g), '>', 2, 'there are several layers');

my ($image, $complaints) = run_command([ qw(pdftoppm -r 72), $file ]);
my %colors = map { $_ => 1 } unpack '(H6)*', $image =~ s/^P6\n900 900\n255\n//r;

is($complaints, '', 'poppler finds no fault');
ok($colors{$_}, "colour $_ is on the page") for qw(ffff00 ff0000 0000ff);

done_testing;
