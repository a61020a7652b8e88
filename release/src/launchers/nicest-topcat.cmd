@echo off
rem A double click on this opens TOPCAT with the Extinction menu, on Windows.
call "%~dp0nicest.cmd" topcat
if errorlevel 1 pause
