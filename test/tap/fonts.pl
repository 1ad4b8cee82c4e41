# The tests see the fonts that test/fonts.conf names, and no others.
use strict;
use warnings;
use CrownTest;
use File::Copy;
use PostgreSQL::Test::Utils;
use Test::More;

my $folder = PostgreSQL::Test::Utils::tempdir;
my $node = start_node('fonts');
my $listing = 'SELECT name FROM crown_fonts()';
my $named = $node->safe_psql('postgres', $listing);

like($named, qr/^Noto Sans Thai:/m, 'a font that is named is there');
unlike($named, qr/Ogham/, 'another of its package is not');

sub listing_with
{
	my ($rules) = @_;
	local $ENV{FONTCONFIG_FILE} = "$folder/fonts.conf";

	unlink $ENV{FONTCONFIG_FILE};
	append_to_file($ENV{FONTCONFIG_FILE},
		"<fontconfig><cachedir>$folder/cache</cachedir><dir>$folder/fonts</dir>$rules</fontconfig>");
	$node->restart;
	return $node->safe_psql('postgres', $listing);
}

mkdir "$folder/fonts";
copy('/usr/share/fonts/truetype/noto/NotoSansOgham-Regular.ttf', "$folder/fonts/stray.ttf") or die $!;
like(listing_with(''), qr/Ogham/, 'a stray font is found without the rules');
is(listing_with("<include>$ENV{FONTCONFIG_FILE}</include>"), $named, 'and not with them');

done_testing;
