#!/usr/bin/perl
# The part of scripts/demo that reads a table as spreadsheets save it.
#
# Reads UTF-8, and prints "words" or "texts" on one line, and then CSV: rows of a word and
# its weight, or of one text.  What is no table follows the line "text".  The arguments are
# the file's name, and pairs of the demo's flags and their values, which may be empty.
use strict;
use warnings;
use utf8;
use open qw(:std :utf8);
use FindBin;
use lib $FindBin::RealBin;
use List::Util qw(all any first head max sum0 uniq);
use Pasted qw(unfence unrule list_rows);
use Text::CSV_XS;

utf8::decode($_) for @ARGV;
my ($name, %flags) = @ARGV;
delete @flags{ grep { $flags{$_} eq '' } keys %flags };

my %HEADINGS = (
	word => qr/^(word|term|keyword|tag|phrase)s?$/i,
	weight => qr/^(weight|count|freq|frequency)s?$/i,
	text => qr/^(text|body|comment|review|answer|(open-ended )?response|feedback|message|content)s?$/i);

# Headings of a survey's questions, of its ratings, and of things that are rated.
my $QUESTION = qr/[?？]|^Q[0-9]/i;
my $RATING = qr/rating|(\b|_)(stars?|score|nps|csat|note|nota|sterne)(\b|_)|satisf|recommend|bewertung
  |[ée]toiles|estrel|valora|оценка|评分|評分|星级|評価|평점|별점/xi;
my $RATED = qr/name|title|product|item|film|movie|brand/i;

# What Qualtrics and SurveyMonkey write below the headings.
my $EXPORT_HEADING = qr/^\{"ImportId":|^Open-Ended Response$/;
my $CLOSED_QUESTION = 'Response';
my $NO_VALUE = qr/^(n\W?a\W?|nan|inf|infinity|null|none|unknown|#.*|\PL*)$/i;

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
		s/^\s+//, s/\s+$// for @$cells;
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

# Returns it and the share of the rows that it fits.  A comma comes last, since it is also in
# numbers and in sentences.
sub find_separator
{
	my ($text) = @_;
	my ($best, $best_share) = ('none', 0.5);

	for my $separator ("\t", ';', '|', ',')
	{
		my ($width, $share) = usual_width((parse($text, $separator))[0]);

		($best, $best_share) = ($separator, $share) if $width > 1 && $share > $best_share;
	}
	return ($best, $best_share);
}

# Spreadsheets also save tables as .txt, and a pipe has no name.  Those are known by a short
# cell and a number in each row but the first, in either order, or by a survey's headings.
sub looks_like_table
{
	my ($text) = @_;
	my $cell = qr/[^\t;,\n]{1,60}|"[^"\n]{1,60}"/;
	my $row = qr/(?:$cell)[\t;,] ?"?[0-9][0-9.,]*"?$/m;
	my $unweighted = qr/(?:$cell)[\t;,]$/m;

	$text =~ s/\A\s+//;
	return 1 if $text =~ /\A(?:.*\n){1,2}.*(?:\{"+ImportId"|[\t;,]"?Open-Ended Response)/;
	return 1 if $text =~ /\A[^\d\n]{1,60}[\t;,][^\d\n]{1,60}\n./
	  && $text !~ /\n(?![0-9.]*[\t;,]$cell?$|\h*$)/m;
	return 0 if $text =~ /\n(?!$row|$unweighted|"[^"\n]{1,60}$|\h*$)/m;
	return (() = $text =~ /^$row/gm) > max(1, scalar(() = $text =~ /^$unweighted/gm));
}

# Returns the number of columns and the rows, or nothing if the text is no table.
sub read_rows
{
	my ($text, $is_table) = @_;

	$text =~ s/\r\n?/\n/g;

	my $declared = $text =~ s/\A\n*\K"?sep=(.)"?$//im ? $1 : undef;
	my $separator = $flags{separator} // $declared;
	my $unruled = unrule($text);

	($text, $separator) = ($unruled, $separator // '|')
	  if defined $unruled && ($is_table || looks_like_table($unruled =~ s/ *\| */\t/gr =~ s/^ +| +$//gmr));
	if (!defined $separator)
	{
		$is_table ||= looks_like_table($text);
		($separator, my $share) = $is_table ? find_separator($text) : ('none', 0);

		my $is_one_column = $flags{'text-column'} || ($flags{'word-column'} && !$flags{'weight-column'})
		  || ($text =~ /(\S.*)/ && $1 =~ $HEADINGS{text});
		my @list = $is_one_column || ($share == 1 && $separator ne ',') ? () : list_rows($text, $share == 1);

		# With a comma in each row, only "apple: 1,5" is a list, and not "pie,size: 5".
		@list = () if $share == 1 && any { $_->{cells}[0] =~ /,/ } @list;
		if (@list)
		{
			@flags{qw(header word-column weight-column)} = ('no', 1, 2);
			return (2, @list);
		}
		return if !$is_table;
	}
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

sub number_pattern
{
	my ($mark, $group) = @_;

	return qr/^([-−+]?)\p{Sc}?\s*([0-9]*|[1-9][0-9]{0,2}(?:$group[0-9]{2,3})*$group[0-9]{3})
	  (?:\Q$mark\E([0-9]+))?([eE][-+]?[0-9]+)?\s*[%\p{Sc}]?$/x;
}

my %NUMBER = ('.' => number_pattern('.', qr/[,\s'’]/), ',' => number_pattern(',', qr/[.\s'’]/));

# Undefined if the cell is no number with this decimal mark.
sub number_in
{
	my ($cell, $mark) = @_;
	my ($sign, $whole, $fraction, $exponent) = ($cell =~ tr/０-９．，/0-9.,/r) =~ $NUMBER{$mark};

	return undef if !defined $whole || ($whole eq '' && !defined $fraction);
	return ($sign =~ /[-−]/ ? -1 : 1)
	  * ('0' . $whole =~ s/\D//gr . '.' . ($fraction // 0) . ($exponent // ''));
}

sub is_number { return $_[0] =~ /^\PL*\d/ && defined(number_in($_[0], '.') // number_in($_[0], ',')) }
sub is_date { return $_[0] =~ m{^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?!\d)} }

my ($width, @rows, @header_rows);

sub cells_of { my ($column, @of) = @_; return grep { $_ ne '' } map { $_->{cells}[$column] } @of }
sub mostly { my ($test, @cells) = @_; return 2 * grep({ $test->($_) } @cells) > @cells }
sub mean_length { return sum0(map { length } @_) / max(1, scalar @_) }
sub columns { return grep { my $column = $_; any { $_->{cells}[$column] ne '' } @rows } 0 .. $width - 1 }
sub headings_of { return uniq cells_of($_[0], @header_rows) }
sub has_heading { my ($column, $pattern) = @_; return any { $_ =~ $pattern } headings_of($column) }
sub is_from_export { return any { $_ =~ $EXPORT_HEADING } map { @{ $_->{cells} } } @_ }

sub skip_titles
{
	while (@rows > 1 && columns() > 1 && all { $_ eq '' } @{ $rows[0]{cells} }[ 1 .. $width - 1 ])
	{
		warn "Skipping row $rows[0]{number} of $name as a title", $width == 2 ? ', or for its empty weight' : '', ".\n";
		shift @rows;
	}
}

sub has_header
{
	my ($top, @rest) = @rows;
	my @numeric = grep { mostly(\&is_number, cells_of($_, @rest)) } columns();
	my @cells = @{ $top->{cells} };

	return $flags{header} eq 'yes' if $flags{header};
	return 1 if is_from_export(head(2, @rest)) || all { /^Q[0-9][\w.]*$/i } @cells;
	return 1 if any { ($flags{"$_-column"} // '') =~ /\D/ } keys %HEADINGS;
	return any { !is_number($cells[$_]) } @numeric if @numeric;
	return 1 if any { $cells[$_] =~ /^\D*$RATING\D*$/ && mostly(sub { /^\d/ }, cells_of($_, @rest)) } columns();
	return 1 if any { my $cell = $_; any { $cell =~ $_ } values %HEADINGS } @cells;
	return (all { length() <= $WORD_LENGTH && !/[.!。]$/ } @cells)
	  && any { mean_length(cells_of($_, @rest)) > 2 * $WORD_LENGTH } columns();
}

# Whether the first of the rows continues the header.  It then asks the question that a code
# stands for, or has words wherever all later rows have numbers or dates.
sub continues_header
{
	my ($top, @rest) = @rows;
	my @cells = @{ $top->{cells} };

	return 1 if is_from_export(head(2, @rows));
	return 0 if !@rest;

	my @coded = grep { has_heading($_, qr/^Q[0-9]/i) } columns();

	return 1 if @header_rows == 1 && mostly(sub { $cells[$_] =~ /[?？]/ }, @coded);

	# The next row may be the third of the header.
	shift @rest if @header_rows == 1 && @rest > 2
	  && !any { $cells[$_] ne '' && $cells[$_] eq $rest[0]{cells}[$_] } columns();

	my @typed = grep {
		my @below = grep { /\d/ || !/$NO_VALUE/ } cells_of($_, @rest);

		@below && all { is_number($_) || is_date($_) } @below
	} columns();
	my @labels = grep { $_ ne '' } @cells[@typed];

	# "about 12" is a bad number, and "Rate us (1-5)" a heading.
	return @labels && all { !/$NO_VALUE/ && (!/\d/ || /[?？]|\pL.*\d ?(-|–|to) ?\d/) } @labels;
}

sub take_header
{
	if (($flags{header} // '') =~ /^[0-9]+$/)
	{
		@header_rows = splice @rows, 0, $flags{header};
		return;
	}
	return if !@rows || !has_header();
	@header_rows = shift @rows;
	while (@rows && @header_rows < 3 && continues_header())
	{
		warn "Skipping row $rows[0]{number} of $name as more headings; --header ",
		  scalar @header_rows, " keeps it.\n";
		$_ = '' for grep { $_ eq $CLOSED_QUESTION } @{ $rows[0]{cells} };
		push @header_rows, shift @rows;
	}
}

sub describe
{
	return join ', ', map {
		my $headings = join ': ', grep { $_ !~ $EXPORT_HEADING } headings_of($_);

		$_ + 1 . ($headings ne '' ? " ($headings)" : '')
	} @_;
}

# The column that a flag names, by its heading or its number.
sub named_column
{
	my $wanted = $flags{"$_[0]-column"} // return undef;
	my @named = grep { any { CORE::fc($_) eq CORE::fc($wanted) } headings_of($_) } 0 .. $width - 1;

	warn 'Columns ', describe(@named), " have one heading; a number names a later one.\n" if @named > 1;
	return $named[0]
	  // (first { $wanted eq $_ + 1 } 0 .. $width - 1)
	  // fail("no column $wanted; there are " . describe(0 .. $width - 1));
}

sub headed { my ($role, @columns) = @_; return grep { has_heading($_, $HEADINGS{$role}) } @columns }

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

	return has_heading($_[0], qr/^(id|#|rank)$/i)
	  || ($_[0] == 0 && $cells[0] =~ /^[01]$/ && all { $cells[$_] eq $cells[0] + $_ } 0 .. $#cells);
}

sub repeats { my @cells = cells_of($_[0], @rows); return uniq(map { CORE::fc($_) } @cells) < @cells }

# Ratings go from 0 to 10 at most, in whole or half points.
sub is_scale
{
	my @points = map { number_in($_, '.') // number_in($_, ',') // () } uniq cells_of($_[0], @rows);

	return !headed('weight', @_) && all { $_ <= 10 && 2 * $_ == int(2 * $_) } @points;
}

# Whether a column of numbers rates the answers in other columns, and is not their weight.
sub is_rating
{
	my ($column, @answers) = @_;

	@answers = grep { !headed('word', $_) && (has_heading($_, $QUESTION) || !has_heading($_, $RATED)) } @answers;
	return 0 if !@answers || !is_scale($column);
	return has_heading($column, qr/$RATING|$QUESTION/) || any {
		my @cells = cells_of($_, @rows);

		(has_heading($_, $QUESTION) && repeats($_)) || 3 * grep({ /\pL{3}\.$|[!?。！？]$/ } @cells) > @cells
	} @answers;
}

# Small numbers beside phrases, or beside words that come again, may be either.
sub may_be_rating
{
	my ($column, $words) = @_;

	return 0 if headed('word', $words);
	return has_heading($column, $RATING)
	  || (is_scale($column) && (repeats($words) || any { /\s|\p{Han}/ } cells_of($words, @rows)));
}

sub tell_of_rating { warn 'Taking column ', describe($_[0]), " for a rating; --weight-column makes it a weight.\n" }

# Returns "texts" and a column, or "words", their column, and that of their weights if any.
sub choose_columns
{
	my ($text, $word, $weight) = map { named_column($_) } qw(text word weight);
	my @numeric = grep { mostly(\&is_number, cells_of($_, @rows)) && !numbers_the_rows($_) && $_ != ($word // -1) } columns();
	my @worded = grep { mostly(sub { /\pL|\p{So}/ && !is_number($_) }, cells_of($_, @rows)) && $_ != ($weight // -1) } columns();
	my @long = grep { mean_length(cells_of($_, @rows)) > $WORD_LENGTH } @worded;
	my @texts = uniq sort { $a <=> $b } @long, headed('text', @worded);
	my @ratings = grep { is_rating($_, $word // @worded) } @numeric;
	my $is_list = defined($word // $weight) || (@numeric && (headed('word', @worded) || !(@texts || @ratings)))
	  || (!@long && headed('weight', @numeric));

	fail('give --text-column, or --word-column and --weight-column, but not both')
	  if defined $text && defined($word // $weight);
	return ('texts', $text) if defined $text;
	if (!$is_list)
	{
		my $unfilled = first { !cells_of($_, @rows) } headed('weight', 0 .. $width - 1);

		warn 'Column ', describe($unfilled), " has no weights.\n" if defined $unfilled;
		tell_of_rating(@ratings) if @ratings && !@texts;
		return ('texts', only_column('text', '--text-column or --word-column', @texts ? @texts : @worded));
	}
	$word //= only_column('word', '--word-column or --text-column', @worded);
	return ('words', $word, $weight) if defined $weight;
	if (@ratings && !headed('weight', @numeric) && repeats($word))
	{
		tell_of_rating(@ratings);
		return ('words', $word);
	}
	$weight = only_column('weight', '--weight-column', @numeric) if @numeric;
	warn 'If column ', describe($weight), ' is a rating and no weight, give --text-column ', $word + 1, ".\n"
	  if defined $weight && may_be_rating($weight, $word);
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

# Leaves out the rows that have nothing in a column, and says so.
sub skip_empty
{
	my ($column, $role) = @_;
	my ($first, @others) = grep { $_->{cells}[$column] eq '' } @rows or return;

	warn "Skipping row $first->{number}", @others ? ' and ' . @others . ' more' : '',
	  " of $name, where the $role is empty.\n";
	@rows = grep { $_->{cells}[$column] ne '' } @rows;
	fail("no row has a $role") if !@rows;
}

# A word that comes again has the sum of its weights.  With no weights, its rows are counted.
sub weighted_words
{
	my ($word_column, $weight_column) = @_;
	my $mark = defined $weight_column && ($flags{decimal} // decimal_mark($weight_column));
	my %weights;

	skip_empty($word_column, 'word');
	skip_empty($weight_column, 'weight') if $mark;
	for my $row (@rows)
	{
		my $word = $row->{cells}[$word_column];
		my $cell = $mark ? $row->{cells}[$weight_column] : 1;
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

fail('--header takes yes, no or a number of rows') if ($flags{header} // 'no') !~ /^(yes|no|[0-9]+)$/;
fail('--decimal takes . or ,') if ($flags{decimal} // '.') !~ /^[.,]$/;

my $is_table = $name =~ /\.(csv|tsv|tab)$/i || %flags;
my $input = unfence(do { local $/; <STDIN> // '' } =~ s/^\x{FEFF}//r, $is_table);

($width, @rows) = read_rows($input, $is_table);
if (!defined $width)
{
	print "text\n", $input;
	exit;
}
skip_titles();
take_header();
fail('the table has no rows') if !@rows;

my ($kind, @chosen) = choose_columns();
my @output = $kind eq 'words' ? weighted_words(@chosen) : map { [$_] } cells_of(@chosen, @rows);

warn "Reading $kind from column", @chosen > 1 ? 's ' : ' ', describe(@chosen), " of $name, with ",
  @header_rows ? 'a' : 'no', " header; --help has flags for another reading.\n";
print "$kind\n";
print join(',', map { '"' . s/"/""/gr . '"' } @$_), "\n" for @output;
