/** @param {import("./session.js").Session} session */
export function bindPredict(session) {
  return session;
}
