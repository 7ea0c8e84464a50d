/** A browser gives a file the type that its system knows for the extension, and for many there is none. */

/** Extensions by the first half of their type. After a colon is the second half, where that is not the extension. */
const EXTENSIONS = {
  image: `apng avif bmp gif heic heif hif:heif ico:x-icon jfif:jpeg jp2 jpeg jpg:jpeg jxl png psd:vnd.adobe.photoshop
    svg:svg+xml tif:tiff tiff webp arw:x-sony-arw cr2:x-canon-cr2 cr3:x-canon-cr3 dng:x-adobe-dng nef:x-nikon-nef
    orf:x-olympus-orf raf:x-fuji-raf rw2:x-panasonic-rw2`,
  video: `3gp:3gpp avi:x-msvideo flv:x-flv m2ts:mp2t m4v:mp4 mkv:x-matroska mov:quicktime mp4 mpeg mpg:mpeg mts:mp2t
    ogv:ogg webm wmv:x-ms-wmv`,
  audio: 'aac aif:aiff aiff amr flac m4a:mp4 mp3:mpeg oga:ogg ogg opus:ogg wav weba:webm wma:x-ms-wma',
  text: 'csv htm:html html ics:calendar md:markdown tsv:tab-separated-values txt:plain vtt',
  font: 'otf ttf woff woff2',
  application: `7z:x-7z-compressed doc:msword epub:epub+zip gz:gzip json pdf ppt:vnd.ms-powerpoint rtf xls:vnd.ms-excel
    xml yaml yml:yaml zip apk:vnd.android.package-archive dmg:x-apple-diskimage exe:x-msdownload sh:x-sh
    odp:vnd.oasis.opendocument.presentation ods:vnd.oasis.opendocument.spreadsheet
    odt:vnd.oasis.opendocument.text docx:vnd.openxmlformats-officedocument.wordprocessingml.document
    pptx:vnd.openxmlformats-officedocument.presentationml.presentation
    xlsx:vnd.openxmlformats-officedocument.spreadsheetml.sheet`,
};

/** A file's own type, else the usual one for its extension. Empty if neither tells. */
export function mediaTypeOf({ name, type }: Pick<File, 'name' | 'type'>): string {
  if (type && type !== 'application/octet-stream') return type;
  const wanted = /\.(\w+)$/.exec(name)?.[1]!.toLowerCase();
  for (const [kind, entries] of Object.entries(EXTENSIONS)) {
    for (const [extension, subtype = extension] of entries.split(/\s+/).map((entry) => entry.split(':')))
      if (extension === wanted) return `${kind}/${subtype}`;
  }
  return type;
}

/** Servers check the type that a file is sent with. */
export function withMediaType(file: Blob): Blob {
  if (!(file instanceof File) || file.type) return file;
  const type = mediaTypeOf(file);
  return type ? new File([file], file.name, { type, lastModified: file.lastModified }) : file;
}
