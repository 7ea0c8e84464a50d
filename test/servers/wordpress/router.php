<?php
// Does for PHP's own server what WordPress's rewrite rules do for Apache.

// Left to itself, WordPress follows the links back to Debian's folder and reads its settings from /etc.
define( 'ABSPATH', getenv( 'SITE_ROOT' ) . '/' );

$script = parse_url( $_SERVER['REQUEST_URI'], PHP_URL_PATH );
if ( str_contains( $script, '..' ) || ! is_file( ABSPATH . $script ) ) {
	$script = '/index.php';
} elseif ( ! str_ends_with( $script, '.php' ) ) {
	return false;
}

$_SERVER['SCRIPT_NAME'] = $_SERVER['PHP_SELF'] = $script;
unset( $_SERVER['PATH_INFO'] );
require ABSPATH . $script;
