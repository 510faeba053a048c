import { SOCKET_PATH } from '../core/protocol/socket.ts';
import type { Dial } from './link.ts';

export const dialSocket: Dial = ({ onMessage, onClose }) => {
  const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}${SOCKET_PATH}`);
  socket.onmessage = (event) => onMessage(event.data);
  socket.onclose = (event) => onClose(event.code);
  return socket;
};
