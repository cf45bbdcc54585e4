<?php

// Debian's Laravel is on PHP's include path, so there is no Composer.
require_once 'Illuminate/autoload.php';
spl_autoload_register(function ($class) {
    if (str_starts_with($class, 'App\\')) {
        require __DIR__.'/../app/'.strtr(substr($class, 4), '\\', '/').'.php';
    }
});

$_ENV['APP_SERVICES_CACHE'] = getenv('DATA_DIR').'/cache/services.php';
$_ENV['APP_PACKAGES_CACHE'] = getenv('DATA_DIR').'/cache/packages.php';

$app = new Illuminate\Foundation\Application(dirname(__DIR__));
$app->useStoragePath(getenv('DATA_DIR'));
$app->singleton(Illuminate\Contracts\Http\Kernel::class, App\Kernel::class);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);

return $app;
