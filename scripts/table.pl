#!/usr/bin/perl
# The part of scripts/demo that reads a table as spreadsheets save it.
#
# Reads UTF-8, and prints "words" or "texts" on one line, and then CSV: rows of a word and
# its weight, or of one text.  The arguments are the file's name, and pairs of the demo's
# flags and their values, which may be empty.
use strict;
use warnings;
use utf8;
use open qw(:std :utf8);
use List::Util qw(all any first max sum0 uniq);
use Text::CSV_XS;

utf8::decode($_) for @ARGV;
my ($name, %flags) = @ARGV;
delete @flags{ grep { $flags{$_} eq '' } keys %flags };

my %HEADINGS = (
	word => qr/^(word|term|keyword|tag|phrase)s?$/i,
	weight => qr/^(weight|count|freq|frequency)s?$/i,
	text => qr/^(text|body|comment|review|answer|response|feedback|message|content)s?$/i);

my $TOTAL = qr/tota|sum|gesamt|итог|合计|总计|合計/i;

# Cells that are longer than this on average are texts, and not words.
my $WORD_LENGTH = 25;

sub fail { die "scripts/demo: $name: $_[0]\n" }

# Each row has its number and its trimmed cells.  Empty ones are left out.  The second
# result is the row at which the quotes are wrong, if any.
sub parse
{
	my ($text, $separator) = @_;
	my $csv = Text::CSV_XS->new({ binary => 1, sep_char => $separator, allow_whitespace => 1 });
	my ($number, @rows) = (0);

	# A quotation mark inside a cell with no quotes around it is text.
	$csv->allow_loose_quotes(1) if $text !~ /(^|\Q$separator\E) *"/m;
	utf8::encode($text);
	open my $input, '<:raw', \$text or die $!;
	while (my $cells = $csv->getline($input))
	{
		$number++;
		s/^\s+|\s+$//g for @$cells;
		push @rows, { number => $number, cells => $cells } if any { $_ ne '' } @$cells;
	}
	return (\@rows, $csv->error_diag + 0 == 2012 ? 0 : $number + 1);
}

# The commonest number of cells in a row, and the share of the rows that have it.
sub usual_width
{
	my ($rows) = @_;
	my %count;

	$count{ @{ $_->{cells} } }++ for @$rows;
	my ($width) = sort { $count{$b} <=> $count{$a} || $b <=> $a } keys %count;
	return $width ? ($width, $count{$width} / @$rows) : (0, 0);
}

# A comma comes last, since it is also in numbers and in sentences.
sub find_separator
{
	my ($text) = @_;
	my ($best, $best_share) = ('none', 0.5);

	for my $separator ("\t", ';', '|', ',')
	{
		my ($width, $share) = usual_width((parse($text, $separator))[0]);

		($best, $best_share) = ($separator, $share) if $width > 1 && $share > $best_share;
	}
	return $best;
}

sub read_rows
{
	my $text = do { local $/; <STDIN> } =~ s/^\x{FEFF}//r =~ s/\r\n?/\n/gr;
	my $declared = $text =~ s/^"?sep=(.)"?\n/\n/i ? $1 : undef;
	my $separator = $flags{separator} // $declared // find_separator($text);

	$separator = { tab => "\t", '\t' => "\t", none => "\x1F" }->{$separator} // $separator;
	fail('--separator takes a sign, tab or none') if $separator !~ /^[^\w\n "]\z/a;

	my ($rows, $bad_row) = parse($text, $separator);
	my ($width) = usual_width($rows);

	fail("row $bad_row has a stray quotation mark; mend it, or see --separator and --plain") if $bad_row;
	for my $row (@$rows)
	{
		my $cells = $row->{cells};

		fail("row $row->{number} has more cells than the others; mend it, or see --separator")
		  if any { $_ ne '' } @$cells[ $width .. $#$cells ];
		$_ //= '' for @$cells[ 0 .. $width - 1 ];
	}
	return ($width, @$rows);
}

# Undefined if the cell is no number with this decimal mark.
sub number_in
{
	my ($cell, $mark) = @_;
	my $group = $mark eq '.' ? qr/[,\s'’]/ : qr/[.\s'’]/;
	my ($sign, $whole, $fraction, $exponent) = $cell =~
	  /^([-−+]?)\p{Sc}?\s*([0-9]*|[1-9][0-9]{0,2}(?:$group[0-9]{2,3})*$group[0-9]{3})
	    (?:\Q$mark\E([0-9]+))?(e[-+]?[0-9]+)?\s*[%\p{Sc}]?$/xi;

	return undef if !defined $whole || ($whole eq '' && !defined $fraction);
	return ($sign =~ /[-−]/ ? -1 : 1)
	  * ('0' . $whole =~ s/\D//gr . '.' . ($fraction // 0) . ($exponent // ''));
}

sub is_number { return defined(number_in($_[0], '.') // number_in($_[0], ',')) }

my ($width, @rows) = read_rows();
my @header;

sub cells_of { my ($column, @of) = @_; return grep { $_ ne '' } map { $_->{cells}[$column] } @of }
sub mostly { my ($test, @cells) = @_; return 2 * grep({ $test->($_) } @cells) > @cells }
sub mean_length { return sum0(map { length } @_) / max(1, scalar @_) }
sub columns { return grep { cells_of($_, @rows) } 0 .. $width - 1 }

sub skip_titles
{
	while (@rows > 1 && columns() > 1 && all { $_ eq '' } @{ $rows[0]{cells} }[ 1 .. $width - 1 ])
	{
		warn "Skipping row $rows[0]{number} of $name as a title.\n";
		shift @rows;
	}
}

sub has_header
{
	my ($top, @rest) = @rows;
	my @numeric = grep { mostly(\&is_number, cells_of($_, @rest)) } columns();
	my @cells = @{ $top->{cells} };

	return $flags{header} eq 'yes' if $flags{header};
	return 1 if any { ($flags{"$_-column"} // '') =~ /\D/ } keys %HEADINGS;
	return any { !is_number($cells[$_]) } @numeric if @numeric;
	return 1 if any { my $cell = $_; any { $cell =~ $_ } values %HEADINGS } @cells;
	return (all { length() <= $WORD_LENGTH && !/[.!。]$/ } @cells)
	  && any { mean_length(cells_of($_, @rest)) > 2 * $WORD_LENGTH } columns();
}

sub describe { return join ', ', map { $_ + 1 . ($header[$_] ? " ($header[$_])" : '') } @_ }

# The column that a flag names, by its heading or its number.
sub named_column
{
	my $wanted = $flags{"$_[0]-column"} // return undef;

	return (first { CORE::fc($header[$_]) eq CORE::fc($wanted) } 0 .. $#header)
	  // (first { $wanted eq $_ + 1 } 0 .. $width - 1)
	  // fail("no column $wanted; there are " . describe(0 .. $width - 1));
}

sub headed { my ($role, @columns) = @_; return grep { ($header[$_] // '') =~ $HEADINGS{$role} } @columns }

# The only one of the columns that can have this role.
sub only_column
{
	my ($role, $flags_to_use, @columns) = @_;
	my @headed = headed($role, @columns);

	return $headed[0] if @headed == 1;
	return $columns[0] if @columns == 1;
	fail("no column has ${role}s; name one with $flags_to_use") if !@columns;
	fail("the ${role}s may be in columns " . describe(@columns) . "; name one with $flags_to_use");
}

sub numbers_the_rows
{
	my @cells = cells_of($_[0], @rows);

	return ($header[ $_[0] ] // '') =~ /^(id|#|rank)$/i
	  || ($_[0] == 0 && $cells[0] =~ /^[01]$/ && all { $cells[$_] eq $cells[0] + $_ } 0 .. $#cells);
}

# Returns "texts" and a column, or "words", their column, and that of their weights if any.
sub choose_columns
{
	my ($text, $word, $weight) = map { named_column($_) } qw(text word weight);
	my @numeric = grep { mostly(\&is_number, cells_of($_, @rows)) && !numbers_the_rows($_) && $_ != ($word // -1) } columns();
	my @worded = grep { mostly(sub { /\pL|\p{So}/ }, cells_of($_, @rows)) && $_ != ($weight // -1) } columns();
	my @long = grep { mean_length(cells_of($_, @rows)) > $WORD_LENGTH } @worded;
	my @texts = uniq sort { $a <=> $b } @long, headed('text', @worded);
	my $is_list = defined($word // $weight) || (@numeric && (headed('word', @worded) || !@texts))
	  || (!@long && headed('weight', @numeric));

	fail('give --text-column, or --word-column and --weight-column, but not both')
	  if defined $text && defined($word // $weight);
	return ('texts', $text) if defined $text;
	return ('texts', only_column('text', '--text-column or --word-column', @texts ? @texts : @worded))
	  if !$is_list;
	$word //= only_column('word', '--word-column or --text-column', @worded);
	$weight //= only_column('weight', '--weight-column', @numeric) if @numeric;
	return ('words', $word, $weight // ());
}

# 1,234 can be read in two ways, unless another cell of its column settles it.
sub decimal_mark
{
	my @cells = cells_of($_[0], @rows);
	my @marks = grep { my $mark = $_; all { !is_number($_) || defined number_in($_, $mark) } @cells } '.', ',';
	my $doubt = @marks == 2 && first { is_number($_) && number_in($_, '.') != number_in($_, ',') } @cells;

	fail("cannot tell what $doubt means; give --decimal . or --decimal ,") if $doubt;
	return $marks[0] // '.';
}

# A word that comes again has the sum of its weights.  With no weights, its rows are counted.
sub weighted_words
{
	my ($word_column, $weight_column) = @_;
	my $mark = defined $weight_column && ($flags{decimal} // decimal_mark($weight_column));
	my %weights;

	for my $row (grep { $_->{cells}[$word_column] ne '' } @rows)
	{
		my $word = $row->{cells}[$word_column];
		my $cell = $mark ? $row->{cells}[$weight_column] || 0 : 1;
		my $weight = number_in($cell, $mark || '.');

		fail("row $row->{number} has the weight $cell, and not a number of 0 or more")
		  if ($weight // -1) < 0;
		if ($row == $rows[-1] && $word =~ $TOTAL && abs($weight - sum0(values %weights)) < $weight / 1000)
		{
			warn "Skipping row $row->{number} of $name as the total.\n";
			last;
		}
		$weights{$word} += $weight;
	}
	return map { [ $_, $weights{$_} ] } sort keys %weights;
}

fail('--header takes yes or no') if ($flags{header} // 'no') !~ /^(yes|no)$/;
fail('--decimal takes . or ,') if ($flags{decimal} // '.') !~ /^[.,]$/;
skip_titles();
@header = @{ shift(@rows)->{cells} } if @rows && has_header();
fail('the table has no rows') if !@rows;

my ($kind, @chosen) = choose_columns();
my @output = $kind eq 'words' ? weighted_words(@chosen) : map { [$_] } cells_of(@chosen, @rows);

warn "Reading $kind from column", @chosen > 1 ? 's ' : ' ', describe(@chosen), " of $name, with ",
  @header ? 'a' : 'no', " header; --help has flags for another reading.\n";
print "$kind\n";
print join(',', map { '"' . s/"/""/gr . '"' } @$_), "\n" for @output;
