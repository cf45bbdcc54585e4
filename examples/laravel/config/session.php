<?php

return [
    'driver' => 'file',
    'files' => storage_path('sessions'),
    'cookie' => 'events_session',
    'lifetime' => 120,
    'expire_on_close' => true,
    'lottery' => [2, 100],
    'path' => '/',
    'domain' => null,
    'secure' => false,
    'same_site' => 'lax',
];
