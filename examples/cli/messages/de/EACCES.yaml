message: "{path} darf nicht gelesen werden"
title: Zugriff verweigert
explain: Dem Benutzer dieses Prozesses fehlen die Rechte für die Datei oder für ein Verzeichnis darüber.
hint: Prüfen Sie Besitzer und Rechte mit `ls -l`.
