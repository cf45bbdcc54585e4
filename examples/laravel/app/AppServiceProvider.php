<?php

namespace App;

use Illuminate\Pagination\Paginator;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\ServiceProvider;

class AppServiceProvider extends ServiceProvider
{
    public function boot()
    {
        Paginator::defaultView('oriel.pagination');

        Route::middleware('web')->group(function () {
            Route::redirect('/', '/events');
            Route::resource('events', EventController::class);
            Route::patch('events/{event}/rename', [EventController::class, 'rename']);
        });
    }
}
