<?php

return ['default' => 'console', 'channels' => ['console' => ['driver' => 'errorlog']]];
