export type NavaiUser = { id: string; name?: string; email?: string; roles: string[] };

export type AccessRule = {
  /** Only for signed-in users. */
  signIn?: boolean;
  /** Only for signed-in users who hold one of these roles. */
  roles?: string[];
};

export function mayUse({ signIn, roles }: AccessRule, user: NavaiUser | null): boolean {
  if (roles?.length) return roles.some((role) => user?.roles.includes(role));
  return !signIn || user !== null;
}
