import { graphql, UserError } from '../../shared/api/graphql.ts';

export const SignIn = graphql(
  `
    mutation SignIn($name: String!, $password: String!) {
      signIn(name: $name, password: $password) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);
