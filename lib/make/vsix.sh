#!/bin/sh
# Usage: vsix.sh FOLDER
#
# Packs the VS Code extension as FOLDER/xe-language-VERSION.vsix, and prints that path. A .vsix is a
# zip archive that holds the extension's folder, a manifest, and a list of the types of its files.
set -eu
source=xe/editors/vscode
command -v zip >/dev/null || { echo "Packing a .vsix needs the program zip." >&2 && exit 1; }

field() {
    sed -n "s/.*\"$1\": \"\([^\"]*\)\".*/\1/p" "$source/package.json" | head -n 1
}

mkdir -p "$1"
target=$(cd "$1" && pwd)/$(field name)-$(field version).vsix
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -R "$source" "$work/extension"

cat >"$work/extension.vsixmanifest" <<END
<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="$(field name)" Version="$(field version)" Publisher="$(field publisher)"/>
    <DisplayName>$(field displayName)</DisplayName>
    <Description xml:space="preserve">$(field description)</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="$(field vscode)"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
END

cat >"$work/[Content_Types].xml" <<END
<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
END

(cd "$work" && zip -q -r -X -D packed.zip .)
mv "$work/packed.zip" "$target"
echo "$target"
