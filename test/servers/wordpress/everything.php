<?php
// Prints the content tables as JSON. A save adds a revision and marks the post for pinging, which are left out.

$database = new mysqli( 'localhost', 'root', '', 'wordpress', 0, getenv( 'SITE_SOCKET' ) );
$database->set_charset( 'utf8mb4' );

$queries = array(
	'posts'    => "SELECT * FROM wp_posts WHERE post_type != 'revision' OR post_name LIKE '%autosave%' ORDER BY ID",
	'meta'     => "SELECT * FROM wp_postmeta WHERE meta_key NOT IN ('_pingme', '_encloseme') ORDER BY meta_id",
	'terms'    => 'SELECT * FROM wp_terms JOIN wp_term_taxonomy USING (term_id) ORDER BY term_id',
	'links'    => 'SELECT * FROM wp_term_relationships ORDER BY object_id, term_taxonomy_id',
	'comments' => 'SELECT * FROM wp_comments ORDER BY comment_ID',
	'sticky'   => "SELECT option_value FROM wp_options WHERE option_name = 'sticky_posts'",
);
$timeless = fn( $row ) => array_diff_key( $row, array_flip( array( 'post_modified', 'post_modified_gmt' ) ) );

echo json_encode( array_map( fn( $sql ) => array_map( $timeless, $database->query( $sql )->fetch_all( MYSQLI_ASSOC ) ), $queries ) );
