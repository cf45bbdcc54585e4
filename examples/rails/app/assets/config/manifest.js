// Sprockets 4 needs this file. The app has no assets of its own.
