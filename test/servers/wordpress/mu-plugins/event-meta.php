<?php
/** Plugin Name: Event meta */

add_action(
	'init',
	function () {
		$talk = array(
			'type'       => 'object',
			'required'   => array( 'title', 'minutes' ),
			'properties' => array(
				'title'   => array( 'type' => 'string', 'minLength' => 1, 'pattern' => '\S' ),
				'minutes' => array( 'type' => 'integer' ),
			),
		);

		// A meta field has exactly one type, so `details` cannot take every JSON value.
		$schemas = array(
			'seats'   => array( 'type' => 'integer', 'minimum' => 0, 'default' => 0 ),
			'note'    => array( 'type' => 'string' ),
			'site'    => array( 'type' => 'integer', 'default' => 1 ),
			'details' => array( 'type' => 'object', 'additionalProperties' => true ),
			'talks'   => array( 'type' => 'array', 'items' => $talk ),
		);

		foreach ( $schemas as $key => $schema ) {
			$settings = wp_array_slice_assoc( $schema, array( 'type', 'default' ) );
			register_post_meta( 'post', $key, $settings + array( 'single' => true, 'show_in_rest' => compact( 'schema' ) ) );
		}
	}
);

// A theme would declare this, and Debian's package has none.
add_action( 'after_setup_theme', fn() => add_theme_support( 'post-thumbnails' ) );
