<?php

use Illuminate\Support\Facades\Schema;

$app = require __DIR__.'/../bootstrap/app.php';
$app->instance('request', Illuminate\Http\Request::create('/'));
$app->make(Illuminate\Contracts\Http\Kernel::class)->bootstrap();

if (Schema::hasTable('events')) {
    return;
}

Schema::create('events', function ($table) {
    $table->id();
    foreach (['title', 'email', 'website', 'description', 'kind', 'place', 'topics', 'poster_name'] as $name) {
        $table->text($name)->nullable();
    }
    $table->integer('seats');
    $table->date('day');
    $table->binary('poster_data')->nullable();
    $table->boolean('published')->default(false);
});

Schema::create('talks', function ($table) {
    $table->id();
    $table->foreignId('event_id');
    $table->string('subject');
    $table->integer('minutes');
});

$details = ['email' => 'team@example.com', 'kind' => 'meetup', 'place' => 'online', 'seats' => 40, 'day' => '2030-05-01'];
App\Event::insert(array_map(fn ($number) => ['title' => "Meetup $number"] + $details, range(1, 60)));
