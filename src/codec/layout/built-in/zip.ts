export const ZIP = `// ZIP: each file, then the directory, then its end
order le;

enum Kind : u32 {
  local_file = 0x04034B50,
  data_descriptor = 0x08074B50,
  directory_entry = 0x02014B50,
  zip64_end = 0x06064B50,
  zip64_locator = 0x07064B50,
  directory_end = 0x06054B50
};

enum Method : u16 {
  stored = 0, deflated = 8, bzip2 = 12,
  lzma = 14, zstd = 93, aes = 99
};

struct Record {
  Kind kind;
  if (kind == directory_entry) { u16 made_by; }
  switch (kind) {
    case local_file, directory_entry:
      u16 version, flags;
      Method method;
      dos-time modified;
      u32 crc, compressed_size, size;
      u16 name_length, extra_length;
      if (kind == directory_entry) {
        u16 comment_length, disk, internal_attributes;
        u32 external_attributes, header_offset;
      }
      if (flags & 0x800) { utf-8 name[name_length]; }
      else { ibm437 name[name_length]; }

      if (kind == directory_entry) {
        bytes extra[extra_length];
        ibm437 comment[comment_length];
      } else if (compressed_size == 0xFFFFFFFF && !(flags & 8)) {
        // ZIP64 keeps the sizes in an extra field
        expect u16 zip64_tag = 1;
        u16 zip64_length;
        u64 size64, compressed_size64;
        bytes extra[extra_length - 20];
        bytes data[compressed_size64];
      } else {
        bytes extra[extra_length];
        // A streaming writer gives the sizes afterwards
        if (flags & 8) { bytes(until "50 4B 07 08") data; }
        else { bytes data[compressed_size]; }
      }
    case data_descriptor:
      u32 crc, compressed_size, size;
      bytes(until "50 4B") zip64_rest;
    case zip64_end:
      u64 length;
      bytes record[length];
    case zip64_locator:
      u32 disk;
      u64 end_offset;
      u32 disks;
    case directory_end:
      u16 disk, directory_disk;
      u16 entries_here, entries;
      u32 directory_size, directory_offset;
      string(u16, "ibm437") comment;
  }
};

Record records[];
`;
