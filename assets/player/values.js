/** @param {import("./session.js").Session} session */
export function bindValues(session) {
  return session;
}
