<?php

use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

Schema::create('cities', function (Blueprint $table) {
    $table->id();
    $table->string('name');
    $table->string('country');
});

Schema::create('people', function (Blueprint $table) {
    $table->id();
    $table->string('name');
});

Schema::create('events', function (Blueprint $table) {
    $table->id();
    $table->string('title');
    $table->string('status')->default('draft');
    $table->unsignedInteger('seats')->default(0);
    $table->date('starts')->nullable();
    $table->boolean('featured')->default(true);
    $table->text('note')->nullable();
    $table->integer('site')->default(1);
    $table->foreignId('city_id')->nullable()->constrained()->nullOnDelete();
    $table->json('details')->nullable();
    $table->string('photo')->nullable();
    $table->timestamps();
    $table->softDeletes();
});

Schema::create('event_person', function (Blueprint $table) {
    $table->foreignId('event_id')->constrained()->cascadeOnDelete();
    $table->foreignId('person_id')->constrained()->cascadeOnDelete();
    $table->string('role')->nullable();
});

Schema::create('talks', function (Blueprint $table) {
    $table->id();
    $table->foreignId('event_id')->constrained()->cascadeOnDelete();
    $table->string('title');
    $table->integer('minutes');
});
