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
    foreach (['title', 'email', 'website', 'description', 'kind', 'place', 'topics', 'languages', 'access_code', 'poster_name'] as $name) {
        $table->text($name)->nullable();
    }
    $table->integer('seats');
    $table->integer('floor')->nullable();
    $table->decimal('price')->nullable();
    $table->date('day');
    $table->time('doors_open')->nullable();
    $table->dateTime('on_sale')->nullable();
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

// One with every field filled.
App\Event::create([
    'title' => 'Spring "R&D" <days>', 'email' => 'spring@example.com', 'website' => 'https://example.com/spring?a=1&b=2',
    'description' => "Two days of talks.\r\nLunch is included.", 'kind' => 'conference', 'place' => 'onsite',
    'topics' => ['Design', 'Code'], 'languages' => ['Czech', 'Greek'], 'seats' => 1200, 'floor' => 0, 'price' => '1234.50',
    'day' => '2031-03-04', 'doors_open' => '08:30', 'on_sale' => '2030-07-01 22:15:45', 'access_code' => 'open sesame',
    'poster_name' => 'spring.txt', 'poster_data' => 'Come', 'published' => true,
])->talks()->createMany([['subject' => 'Opening', 'minutes' => 15], ['subject' => 'Forms that last', 'minutes' => 45]]);
