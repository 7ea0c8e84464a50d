<?php
// Installs the site, fills it from the JSON on standard input, and prints its version and each user's application password.

define( 'ABSPATH', getenv( 'SITE_ROOT' ) . '/' );
define( 'WP_INSTALLING', true );
$_SERVER['HTTP_HOST'] = substr( getenv( 'SITE_ORIGIN' ), strlen( 'http://' ) );
require ABSPATH . 'wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

/** Takes the place of WordPress's own, which makes a sample post, page and comment. */
function wp_install_defaults() {
	wp_insert_term( 'Uncategorized', 'category' );
}

$rows  = json_decode( stream_get_contents( STDIN ), true );
$admin = wp_install( 'Events', 'admin', 'admin@example.com', false, '', 'admin' )['user_id'];
$wp_rewrite->set_permalink_structure( '/%postname%/' );

// WordPress caches no options while it installs.
wp_installing( false );
wp_set_current_user( $admin );
create_initial_taxonomies();
flush_rewrite_rules( false );
wp_defer_term_counting( true );
$wpdb->query( 'START TRANSACTION' );

$countries = $cities = $people = array();
foreach ( $rows['cities'] as $city ) {
	$countries[ $city['country'] ] ??= wp_insert_term( $city['country'], 'category' )['term_id'];
}
foreach ( $rows['cities'] as $city ) {
	$parent                = $countries[ $city['country'] ];
	$cities[ $city['id'] ] = wp_insert_term( $city['name'], 'category', compact( 'parent' ) )['term_id'];
}
foreach ( $rows['people'] as $person ) {
	$people[ $person['id'] ] = wp_insert_term( $person['name'], 'post_tag' )['term_id'];
}

$statuses = array( 'draft' => 'draft', 'live' => 'publish', 'archived' => 'private' );
foreach ( $rows['events'] as $event ) {
	wp_insert_post(
		array(
			'import_id'     => $event['id'],
			'post_title'    => $event['title'],
			'post_status'   => $statuses[ $event['status'] ],
			'post_date'     => "{$event['starts']} 12:00:00",
			// Without this a draft's date moves to the present each time that it is saved.
			'post_date_gmt' => "{$event['starts']} 12:00:00",
			'post_category' => array( $cities[ $event['city'] ] ),
			'tags_input'    => array_map( fn( $id ) => $people[ $id ], $event['speakers'] ),
			// This leaves out null values.
			'meta_input'    => wp_array_slice_assoc( $event, array( 'seats', 'note', 'site', 'details', 'talks' ) ),
		)
	);
}
update_option( 'sticky_posts', array_column( wp_list_filter( $rows['events'], array( 'featured' => true ) ), 'id' ) );
wp_defer_term_counting( false );

$users = compact( 'admin' );
foreach ( array( 'editor', 'author' ) as $role ) {
	$users[ $role ] = wp_insert_user( array( 'user_login' => $role, 'user_pass' => wp_generate_password(), 'role' => $role ) );
}
$passwords = array_map(
	fn( $user ) => WP_Application_Passwords::create_new_application_password( $user, array( 'name' => 'Tests' ) )[0],
	$users
);
$wpdb->query( 'COMMIT' );
echo json_encode( array( 'version' => $wp_version, 'passwords' => $passwords ) );
