@echo off
cls
echo Example Viewer 1.0
echo.
type %1
