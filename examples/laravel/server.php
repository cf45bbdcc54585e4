<?php

// PHP's own server sends Oriel's files, and Laravel answers the rest.
if (str_starts_with($_SERVER['REQUEST_URI'], '/oriel/')) {
    return false;
}

$app = require __DIR__.'/bootstrap/app.php';
$kernel = $app->make(Illuminate\Contracts\Http\Kernel::class);
$request = Illuminate\Http\Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
