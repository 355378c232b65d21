@echo off
rem Runs jsan ccbaker, for builds that call cc.loader's baker by its name.
"%~dp0jsan.cmd" ccbaker %*
