# What the TAP tests share.
package CrownTest;

use strict;
use warnings;
use Exporter 'import';
use PostgreSQL::Test::Cluster;

our @EXPORT = qw(start_node error_of);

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

1;
