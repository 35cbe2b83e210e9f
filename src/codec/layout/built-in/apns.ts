export const APNS = `// Apple's binary push protocol
order be;

enum ItemId : u8 {
  device_token = 1, json_payload,
  push_identifier, expiry_time, push_priority
};

enum Status : u8 {
  no_errors, processing_error,
  missing_device_token, missing_topic,
  missing_payload, invalid_token_size,
  invalid_topic_size, invalid_payload_size,
  invalid_token, shutdown = 10,
  protocol_error = 128, unknown = 255
};

struct Item {
  ItemId id;
  if (id < 1 || id > 5)
    warn "No item has this id. Is the data written without each item's id and length?";
  u16 length;
  sized (length) {
    switch (id) {
      case device_token: bytes token[];
      case json_payload: utf-8 payload;
      case push_identifier: u32 identifier;
      case expiry_time: u32 expiry;
      case push_priority: u8 priority;
      default: bytes data[];
    }
  }
};

struct Packet {
  u8 command;
  switch (command) {
    case 2:
      u32 frame_length;
      sized (frame_length) { Item items[]; }
    case 0, 1:
      if (command == 1) {
        u32 identifier;
        u32 expiry;
      }
      bytes(u16) token;
      string(u16) payload;
    case 8:
      Status status;
      u32 identifier;
  }
};

Packet packets[];
`;
