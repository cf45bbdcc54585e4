<?php

namespace App;

use Illuminate\Database\Eloquent\Model;

class Talk extends Model
{
    public $timestamps = false;
    protected $fillable = ['subject', 'minutes'];
}
