<?php

namespace App;

use Illuminate\Support\Facades\Route;
use Illuminate\Support\ServiceProvider;

class AppServiceProvider extends ServiceProvider
{
    public function boot()
    {
        \Illuminate\Pagination\Paginator::defaultView('oriel.pagination');

        Route::middleware('web')->group(function () {
            Route::redirect('/', '/events');
            Route::resource('events', EventController::class);
            Route::patch('events/{event}/rename', [EventController::class, 'rename']);
        });
    }
}
