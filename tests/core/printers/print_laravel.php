<?php
// Prints values through Blade, with Carbon in several languages.
require 'Illuminate/autoload.php';

use Illuminate\Filesystem\Filesystem;
use Illuminate\Support\Carbon;
use Illuminate\View\Compilers\BladeCompiler;

$sources = [
    'day' => ['$day->toDateString()', '$day->toFormattedDateString()', '$day->isoFormat("L")', '$day->isoFormat("LL")'],
    'moment' => ['$moment', '$moment->toJSON()', '$moment->toDayDateTimeString()', 'json_encode($moment->toDateTime())'],
    'days' => ['$days', 'implode(",", $days->all())', '$days->prepend(null)->filter()', '$days->map->isoFormat("LL")->join(", ")'],
    'weekdays' => ['collect([1, 6, 0])->except(0)'],
    'number' => ['10000'],
];

$blade = new BladeCompiler(new Filesystem(), sys_get_temp_dir());
$prints = [];
foreach (['en-US', 'de', 'fr', 'es', 'pt-BR', 'pl', 'ru', 'ja'] as $language) {
    Carbon::setLocale(strtr($language, '-', '_'));
    foreach ($sources as $kind => $expressions) {
        foreach ($expressions as $expression) {
            $day = Carbon::parse('2027-03-04');
            $days = collect([$day, Carbon::parse('2027-11-14')]);
            $moment = Carbon::parse('2027-09-04 14:05', 'UTC');
            ob_start();
            eval('?>' . $blade->compileString("{!! $expression !!}"));
            $prints[] = [$language, $kind, ob_get_clean()];
        }
    }
}
echo json_encode($prints);
