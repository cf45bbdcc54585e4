<?php

namespace App;

use Illuminate\Database\Eloquent\Model;

class Event extends Model
{
    const KINDS = ['meetup' => 'Meetup', 'workshop' => 'Workshop', 'conference' => 'Conference'];
    const PLACES = ['online' => 'Online', 'onsite' => 'On site'];
    const TOPICS = ['Design', 'Code', 'Research'];
    const LANGUAGES = ['Czech', 'Dutch', 'Greek'];

    public $timestamps = false;
    protected $guarded = ['id'];
    protected $casts = ['topics' => 'array', 'languages' => 'array', 'day' => 'date', 'on_sale' => 'datetime'];

    public function talks()
    {
        return $this->hasMany(Talk::class);
    }
}
