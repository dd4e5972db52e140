/** @param {import("./session.js").Session} session */
export function bindGrowth(session) {
  return session;
}
