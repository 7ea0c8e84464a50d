<?php
/** Plugin Name: Offline */

// WP_HTTP_BLOCK_EXTERNAL still lets the site call itself, which would hang a server with one worker.
add_filter( 'pre_http_request', fn() => new WP_Error( 'http_request_not_executed', 'This site is offline.' ) );
add_filter( 'pre_wp_mail', '__return_false' );

foreach ( array( '_maybe_update_core', '_maybe_update_plugins', '_maybe_update_themes' ) as $check ) {
	remove_action( 'admin_init', $check );
}
remove_action( 'init', 'wp_schedule_update_checks' );
