<?php
// Prints the rows as JSON, from the database and the uploads folder, without loading WordPress.

$database = new mysqli( 'localhost', 'root', '', 'wordpress', 0, getenv( 'SITE_SOCKET' ) );
$database->options( MYSQLI_OPT_INT_AND_FLOAT_NATIVE, true );
$database->set_charset( 'utf8mb4' );
$select = fn( $sql ) => $database->query( $sql )->fetch_all( MYSQLI_ASSOC );

$meta = $terms = array();
foreach ( $select( 'SELECT * FROM wp_postmeta' ) as $row ) {
	$meta[ $row['post_id'] ][ $row['meta_key'] ] = $row['meta_value'];
}
// WordPress files a post with no category under Uncategorized, which is term 1.
$links = 'SELECT * FROM wp_term_relationships JOIN wp_term_taxonomy USING (term_taxonomy_id) WHERE term_id > 1 ORDER BY term_id';
foreach ( $select( $links ) as $row ) {
	$terms[ $row['object_id'] ][ $row['taxonomy'] ][] = $row['term_id'];
}
$sticky = unserialize( $select( "SELECT option_value FROM wp_options WHERE option_name = 'sticky_posts'" )[0]['option_value'] );

$statuses = array( 'publish' => 'live', 'private' => 'archived' );
$events   = array();
foreach ( $select( "SELECT * FROM wp_posts WHERE post_type = 'post' AND post_status NOT IN ('trash', 'auto-draft') ORDER BY ID" ) as $post ) {
	$id       = $post['ID'];
	$own      = $meta[ $id ] ?? array();
	$photo    = $meta[ $own['_thumbnail_id'] ?? 0 ]['_wp_attached_file'] ?? null;
	$events[] = array(
		'id'       => $id,
		'title'    => $post['post_title'],
		'status'   => $statuses[ $post['post_status'] ] ?? $post['post_status'],
		'seats'    => (int) ( $own['seats'] ?? 0 ),
		'starts'   => substr( $post['post_date'], 0, 10 ),
		'featured' => in_array( $id, $sticky ),
		'note'     => $own['note'] ?? null,
		'site'     => (int) ( $own['site'] ?? 1 ),
		'city'     => $terms[ $id ]['category'][0] ?? null,
		'speakers' => $terms[ $id ]['post_tag'] ?? array(),
		'details'  => isset( $own['details'] ) ? unserialize( $own['details'] ) : null,
		'talks'    => isset( $own['talks'] ) ? unserialize( $own['talks'] ) : array(),
		'photo'    => $photo ? base64_encode( file_get_contents( getenv( 'SITE_ROOT' ) . "/wp-content/uploads/$photo" ) ) : null,
	);
}

$cities = $select(
	"SELECT city.term_id AS id, city.name, country.name AS country
	FROM wp_terms AS city JOIN wp_term_taxonomy USING (term_id) JOIN wp_terms AS country ON country.term_id = parent
	WHERE taxonomy = 'category' ORDER BY id"
);
$people = $select( "SELECT term_id AS id, name FROM wp_terms JOIN wp_term_taxonomy USING (term_id) WHERE taxonomy = 'post_tag' ORDER BY id" );

echo json_encode( compact( 'events', 'cities', 'people' ) );
