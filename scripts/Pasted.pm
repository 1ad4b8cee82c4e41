# Finds the table in what is pasted from a chat, a page or a terminal, for table.pl.
# Lines that are dropped stay as empty ones, so that messages count rows as an editor does.
package Pasted;

use strict;
use warnings;
use utf8;
use Exporter 'import';
use List::Util qw(uniq);

our @EXPORT_OK = qw(unfence unrule list_rows);

my $FENCE = qr/^\h*(?:`{3,}|~{3,})[^`\r\n]*\r?$/m;
my $NUMBER = qr/(?<number>[-−]?\p{Sc}?\d(?:[\d.,'’]*\d)?(?:e[-+]?\d+)?(?:\h?[%\p{Sc}])?)/;
my $BULLET = qr/(?:(?:[-*•]|\d+[.)])\h+)?/;
my $WORD = qr/(?<word>\S(?:.{0,58}?\S)??)/;

# In a signed form, the weight cannot be a part of the word, as it can in "Windows 10".
my @LIST_FORMS = (
	{ signed => 1, line => qr/^$BULLET$WORD\h*(?:(?<!\d)[:：=]|[:：=]\h|\h[-–—]\h)\h*$NUMBER,?$/ },
	{ signed => 1, line => qr/^$BULLET$WORD\h*[(（]$NUMBER[)）]$/ },
	{ signed => 1, line => qr/^(?=[ \d]{6}\d(?: |$)) *$NUMBER(?: +(?<word>.*))?$/, indented => 1 },
	{ line => qr/^$NUMBER(?::?\h+$WORD)?$/ },
	{ line => qr/^$BULLET$WORD(?<![,;|])\h+$NUMBER$/ });

sub line_ends { return $_[0] =~ tr/\n//cdr }

# What a Markdown fence holds, if it is all of the text.  Of a file that is known to be a
# table, the remarks around it go too.
sub unfence
{
	my ($text, $is_table) = @_;
	my ($before, $inside, $after, @more) = split $FENCE, $text, 4;

	return $text if !defined $inside || @more || $inside !~ /\S/;
	return line_ends($before) . $inside if ($before . ($after // '')) !~ /\S/;

	# A cell in quotes may have a fence of its own.
	return $text
	  if !$is_table || !defined $after || ($before =~ tr/"//) % 2
	  || length(line_ends($inside)) <= (() = "$before$after" =~ /\S.*/g);
	warn "Skipping the text around the Markdown fence.\n";
	return line_ends($before) . $inside;
}

# The rows of a table as Markdown or psql draws it, or nothing if the text is more than that.
sub unrule
{
	my ($text) = @_;

	return undef if $text !~ s/\A(\s*.*\|.*\n)(?=.*--)[-+|: ]+$/$1/m;
	$text =~ s/^\(\d+ rows?\)\s*\z//m;
	return $text =~ /^[^|\n]*[^|\s][^|\n]*$/m ? undef : $text =~ s/^\h*\|(.*)\|\h*$/$1/gmr;
}

sub read_line
{
	my ($form, $line) = @_;
	my $text = $line->{text} =~ s/\s+$//r;

	$text =~ s/^\s+// if !$form->{indented};
	return undef if $text !~ $form->{line};

	my ($word, $weight) = ($+{word} // '', $+{number});

	return { number => $line->{number}, cells => [ $word =~ s/^("|\*\*)(.+)\1$/$2/r, $weight ] };
}

# Verses and chapters have numbers that rise by one, and "4 stars" has the same word again.
sub are_weights
{
	my @words = map { $_->{cells}[0] } @_;
	my @numbers = map { $_->{cells}[1] } @_;
	my $steps = grep { "@numbers[$_ - 1, $_]" =~ /^(\d+) (\d+)$/a && $2 == $1 + 1 } 1 .. $#numbers;

	return 4 * uniq(@words) > 3 * @words && 4 * $steps <= 3 * $#numbers;
}

# The rows of a list with a word and a number on each line, as in "apple: 5" or from uniq -c,
# or nothing.  The first line may be a heading.
sub list_rows
{
	my ($text, $signed_only) = @_;
	my ($number, @lines, $odd_line) = (0);

	while ($text =~ /^(.*)$/gm)
	{
		my $line = { number => ++$number, text => $1 };

		push @lines, $line if $line->{text} =~ /\S/;
	}
  FORM: for my $form (grep { $_->{signed} || !$signed_only } @LIST_FORMS)
	{
		my (@rows, @odd);

		for my $line (@lines)
		{
			my $row = read_line($form, $line);

			# A word whose weight is missing is for the caller to report.
			$row //= { number => $line->{number}, cells => [ $1, '' ] }
			  if $line != $lines[0] && $form == $LIST_FORMS[0] && $line->{text} =~ /^\s*$BULLET$WORD[:：=]\s*$/;
			push @rows, $row if $row;
			push @odd, $line->{number} if !$row && $line != $lines[0];
			next FORM if @odd > 3 + @rows / 4;
		}
		next if grep({ $_->{cells}[0] =~ /\pL|\p{So}/ && $_->{cells}[1] ne '' } @rows) <= @lines / 2
		  || @rows < 2 || !($form->{signed} || are_weights(@rows));
		if (@odd)
		{
			$odd_line //= $odd[0] if 3 * @odd <= @rows;
			next;
		}
		next if @rows < @lines && length $lines[0]{text} > 60;
		warn "Skipping row $lines[0]{number} as the heading of a list.\n" if @rows < @lines;
		return @rows;
	}
	warn "Not reading a list of words and weights, as row $odd_line is unlike the others.\n" if $odd_line;
	return;
}

1;
