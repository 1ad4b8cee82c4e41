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

# Searching and copying: each word is read as it was written, and where it is drawn.
my @words = ('office', 'Crème brûlée', 'مرحبا', 'שלום', '音乐电影', 'हिन्दी', '(a\\b)', '🐝');
my $values = join ', ', map { "'$_'" } @words;

unlink $file;
append_to_file($file, decode_base64($node->safe_psql('postgres', qq{
	SELECT encode(crown_pdf(
		array_agg((i, word, 1, 1, NULL, NULL, 0, ST_MakeEnvelope(0, -2 * i, 9, 1 - 2 * i))::crown_box)
		|| (0, 'upward', 1, 1, NULL, NULL, 90, ST_MakeEnvelope(10, -9, 11, -1))::crown_box,
		'{"width": 300, "palette": "black"}'), 'base64')
	FROM unnest(ARRAY[$values, E'two\\nlines']) WITH ORDINALITY w(word, i)})));

my ($text, $text_complaints) = run_command([ 'pdftotext', $file, '-' ]);
my %lines = map { $_ => 1 } split /[\n\f]/, $text =~ s/\xE2\x80[\xAA-\xAC]//gr;

is($text_complaints, '', 'poppler finds no fault in the text');
ok($lines{$_}, "$_ can be copied") for @words, qw(upward two lines);
like((run_command([ qw(pdftotext -x 250 -y 0 -W 50 -H 300), $file, '-' ]))[0],
	qr/^upward\s*$/, 'the turned word is found at the right');
like((run_command([ qw(pdftoppm -r 72), $file ]))[0], qr/[\xE0-\xFF][\xA0-\xDF][\x00-\x40]/,
	'the bee is yellow');

done_testing;
