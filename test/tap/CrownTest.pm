# What the TAP tests share.
package CrownTest;

use strict;
use warnings;
use Exporter 'import';
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;

our @EXPORT = qw(start_node error_of create_views);

# A running server that has crown in the database postgres.
sub start_node
{
	my ($name, %options) = @_;
	my $node = PostgreSQL::Test::Cluster->new($name);

	$ENV{PGCLIENTENCODING} = 'UTF8';
	$node->init(extra => [ '--encoding=UTF8', '--no-locale' ], %options);
	$node->append_conf('postgresql.conf', "log_statement = none\nclient_min_messages = warning");
	$node->start;
	$node->safe_psql('postgres', 'CREATE EXTENSION crown CASCADE');
	return $node;
}

# The SQLSTATE, message, detail and hint of the first error, or ''.
sub error_of
{
	my ($node, $sql, $database) = @_;
	my (undef, undef, $errors) = $node->psql($database // 'postgres', "\\set VERBOSITY verbose\n$sql");

	return $errors;
}

# On the functions of all releases, or of those up to a folder.  Returns a query of them all.
sub create_views
{
	my ($node, $database, $last) = @_;
	my @queries;

	for my $folder (glob 'test/releases/*')
	{
		$node->safe_psql($database, slurp_file("$folder/views.sql"));
		push @queries, 'TABLE public.on_' . ($folder =~ s{.*/}{}r =~ tr/./_/r);
		last if defined $last && $folder eq $last;
	}
	return join ' UNION ALL ', @queries;
}

1;
