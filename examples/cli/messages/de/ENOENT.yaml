message: "{path} wurde nicht gefunden"
hint: Prüfen Sie die Schreibweise. Ein relativer Pfad beginnt im Arbeitsverzeichnis.
