message: Unter {path} liegt keine Konfiguration
title: Die Konfiguration fehlt
explain: Der Shop liest **Port** und **Datenbank** aus einer JSON-Datei und kann ohne sie nicht starten.
hint: Legen Sie die Datei an, oder nennen Sie mit `--config <Pfad>` eine andere.
