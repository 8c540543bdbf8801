message: Die Datei enthält kein gültiges JSON
title: Ungültiges JSON
