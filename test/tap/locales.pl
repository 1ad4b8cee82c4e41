# Neither the database's locale nor the server's environment makes a difference.
use strict;
use warnings;
use CrownTest;
use File::Copy;
use PostgreSQL::Test::Utils;
use Test::More;

my @locales = qw(zh_CN tr_TR);
my $folder = PostgreSQL::Test::Utils::tempdir;

system_or_bail(qw(localedef -f UTF-8 -i), $_, "$folder/$_.UTF-8") for @locales;
$ENV{LOCPATH} = $folder;

# None of the tests' fonts has a name in another language, so a copy of one gets a Turkish one.
mkdir "$folder/fonts";
copy('/usr/share/fonts/truetype/noto/NotoSansOgham-Regular.ttf', "$folder/fonts/local.ttf") or die $!;
append_to_file("$folder/fonts.conf", qq{<fontconfig>
	<cachedir>$folder/cache</cachedir>
	<dir>$folder/fonts</dir>
	<include>$ENV{FONTCONFIG_FILE}</include>
	<selectfont><acceptfont><glob>*/local.ttf</glob></acceptfont></selectfont>
	<match target="scan">
		<edit name="family" mode="append_last"><string>Yerel</string></edit>
		<edit name="familylang" mode="append_last"><string>tr</string></edit>
	</match></fontconfig>});
$ENV{FONTCONFIG_FILE} = "$folder/fonts.conf";

my $node = start_node('locales');
my $text = 'Hamburgefonts IRIS iris, Iris. ISTANBUL İstanbul ılık. THIS IS IT: 1.5 词云直骨 単語の雲 กลุ่มคำ';
my %queries = (
	words => qq{SELECT crown_counts_agg('$text'), crown_analyze('$text', '{"language": "english", "stemming": "stems"}')},
	boxes => qq{
		SELECT b FROM unnest(ARRAY['sans-serif', 'serif:ITALIC', 'monospace', 'serif:lang=ja', 'serif:weight=180.5']) font,
		              crown_cloud('$text', options => jsonb_build_object('font', font)) b},
	columns => q{SELECT crown_layout('SELECT 1 AS "WORD", 2.5::real AS "WIDTH", 1 AS "HEIGHT"')},
	pictures => qq{
		SELECT crown_svg(boxes, options), md5(crown_png(boxes, options)), md5(crown_pdf(boxes, options))
		FROM (SELECT array_agg(b) AS boxes FROM crown_cloud('$text') b) s,
		     CAST('{"background": "WHITE", "palette": ["INDIGO"]}' AS jsonb) options},
	fonts => 'SELECT * FROM crown_fonts()',
	options => 'SELECT * FROM crown_options()');
my %expected = map { $_ => $node->safe_psql('postgres', $queries{$_}) } keys %queries;

sub check_all
{
	my ($database, $name) = @_;

	for my $subject (sort keys %queries)
	{
		my (undef, $result, $errors) = $node->psql($database, $queries{$subject});

		ok($result eq $expected{$subject} && $result ne '', "$name: the same $subject") or diag $errors;
	}
	like(error_of($node, q{SELECT crown_png(array_agg(b), '{"background": "IVIRI"}') FROM crown_cloud('cats') b}, $database),
		qr/such as "ivory"/, "$name: the same hint");
}

for my $locale (@locales)
{
	my $name = "$locale.UTF-8";

	$node->safe_psql('postgres', qq{
		CREATE DATABASE "$locale" LOCALE '$name' TEMPLATE template0;
		ALTER DATABASE "$locale" SET lc_numeric = '$name'});
	$node->safe_psql($locale, 'CREATE EXTENSION crown CASCADE');
	check_all($locale, "a database in $locale");
}
is($node->safe_psql('tr_TR', q{SELECT lower('I')}), 'ı', 'the locale is in force');

for my $locale (@locales)
{
	local @ENV{qw(LANG LC_ALL FC_LANG)} = ("$locale.UTF-8", "$locale.UTF-8", $locale);

	$node->restart;
	check_all('postgres', "a server in $locale");
}

done_testing;
