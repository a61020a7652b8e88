#!/bin/sh
# A double click on this opens TOPCAT with the Extinction menu, on macOS.
exec "$(dirname "$0")/nicest" topcat
